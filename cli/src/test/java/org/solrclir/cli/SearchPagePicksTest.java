package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Pinning, banning and adding translations, and saving them. */
class SearchPagePicksTest extends SearchPageCase {
  @Test
  void theKeyboardPinsATranslationAndKeepsItsPlace() {
    search("分解");
    List<String> all = browser.texts(CHIPS);
    assertTrue(all.size() > 1, all.toString());

    // From the box: its button, four tabs, and then the first translation.
    browser.press("/");
    browser.press(Keys.TAB.toString().repeat(6), Keys.ENTER);
    assertEquals(all.subList(0, 1), browser.texts(CHIPS));
    assertEquals("true", browser.evaluate("document.activeElement.ariaPressed"));
    browser.press(Keys.SPACE);
    assertEquals(all, browser.texts(CHIPS));
  }

  @Test
  void aBanIsInTheUrlUntilItIsSaved() {
    search("分解");
    String banned = browser.texts(CHIPS).get(0);
    browser.click(".chip .ban");
    browser.reload();
    assertFalse(browser.texts(CHIPS).contains(banned));
    browser.click(".save");
    browser.find(".saved");

    search("分解");
    assertFalse(browser.texts(CHIPS).contains(banned));
    browser.click("[data-key=tab-dictionary]");
    assertEquals(List.of(banned), browser.texts(".terms s"));
  }

  @Test
  void aSavedPinIsTheOnlyTranslation() {
    open("?q=" + encode("银行") + "&pick=" + encode("银行:frobnicate"));
    browser.click(".save");
    browser.find(".saved");

    search("银行");
    assertEquals(List.of("Jargon"), browser.texts(TITLES));
    browser.click("[data-key=tab-dictionary]");
    assertEquals(List.of("Only translation of 银行"), browser.texts(".terms .only"));
  }

  @Test
  void aWordWithNoTranslationIsPointedOutAndCanBeGivenOne() {
    search("㐂");
    assertEquals(1, browser.texts(".untranslated").size());
    browser.click(".add");
    browser.press("frobnicate", Keys.ENTER);
    assertEquals(List.of("Jargon"), browser.texts(TITLES));
    browser.click(".save");
    browser.find(".saved");

    search("㐂");
    assertEquals(List.of("Jargon"), browser.texts(TITLES));
  }

  @Test
  void aSuggestionIsOneClickAwayAndWeakTranslationsAreMarked() {
    search("熊猫");
    // With the line at 1, no translation by the model is confident, however it is fitted.
    browser.evaluate(
        "void (window.fetch = (send => (url, options) => {"
            + " options.body?.append('clir.minConfidence', 1); return send(url, options); })(fetch))");
    browser.find("#query").clear();
    browser.find("#query").sendKeys("迪杰斯特拉 竹子 㐂", Keys.ENTER);
    browser.find(".suggestion");
    assertContains("Ranks only", ".ranks-only");
    assertContains("㐂", ".word-row:has(.untranslated) dt");
    assertEquals(List.of(), browser.texts(TITLES));
    browser.click(".suggestion");
    assertEquals(List.of("Visit"), browser.texts(TITLES));
  }

  @Test
  void aReaderWhoMayNotSaveKeepsTheResults() {
    open("?q=" + encode("茶壶") + "&pick=" + encode("茶壶:frobnicate"));
    // The demo has no accounts, so this stands in for Solr's refusal.
    browser.evaluate("void (window.fetch = async () => new Response('', {status: 403}))");
    browser.click(".save");
    assertEquals("Your account is not allowed to do this.", browser.find(".refusal").getText());
    assertEquals(List.of("Jargon"), browser.texts(TITLES));
  }

  @Test
  void aDoubleClickBansOneTranslation() {
    search("分解");
    List<String> all = browser.texts(CHIPS);
    browser.doubleClick(".chip .ban");
    assertEquals(List.of("分解 → " + all.get(0)), browser.texts(".pair"));
    browser.click(".undo");
    assertEquals(all, browser.texts(CHIPS));
  }

  @Test
  void undoLiftsASavedBanAndRestoresTheRowThatItReplaced() throws Exception {
    post("/clir/lexicon", "分解\tdecay\t0.5\n");
    open("?q=" + encode("分解") + "&pick=" + encode("分解:-decay"));
    assertContains("everyone", ".save");
    browser.click(".save");
    assertContains("everyone", ".saved");
    assertEquals(List.of("分解 decay 0.0"), stored("user"));

    browser.reload();
    browser.click(".undo");
    assertEquals(List.of("分解 decay 0.5"), stored("user"));
    assertTrue(browser.texts(CHIPS).contains("decay"));
  }

  @Test
  void anAddedTranslationJoinsAPin() throws Exception {
    open("?q=" + encode("去世") + "&pick=" + encode("去世:died"));
    assertEquals(List.of("Obituary"), browser.texts(TITLES));
    browser.click(".add");
    browser.press("death", Keys.ENTER);
    assertEquals(
        List.of("Certificate", "Obituary"), browser.texts(TITLES).stream().sorted().toList());

    browser.click("li:last-child > .save");
    assertEquals(List.of("去世 death 1.0 zh-en", "去世 died 1.0 zh-en"), stored("user"));
    open("?q=" + encode("去世") + "&pick=" + encode("去世:+frobnicate"));
    browser.click(".save");
    search("去世");
    assertEquals(3, browser.texts(TITLES).size());
  }

  @Test
  void aWordsOwnSpellingIsRuledOut() {
    search("豆腐");
    assertEquals(2, browser.texts(TITLES).size());
    browser.click(".chip:has([data-key='pin-豆腐-豆腐']) .ban");
    assertEquals(List.of("Recipe"), browser.texts(TITLES));
    assertEquals(List.of(), browser.texts(".save"));
  }

  @Test
  void aTranslationWithNoLetterIsRefusedBesideItsField() {
    search("熊猫");
    browser.click(".add");
    browser.press("*", Keys.ENTER);
    assertContains("at least one letter", ".adder .refusal");
    assertEquals(List.of("Giant panda"), browser.texts(TITLES));
  }

  @Test
  void theKeyboardStaysOnTheWordAfterABanOrAnAddition() {
    search("熊猫 分解");
    browser.find(".word-row:last-child .chip:nth-child(2) .ban").sendKeys(Keys.ENTER);
    browser.settle();
    assertEquals("+", browser.evaluate("document.activeElement.textContent"));
    assertEquals("add-分解", focusedKey());
    browser.press(Keys.ENTER, "frobnicate", Keys.ENTER);
    assertEquals(2, browser.texts(".pair").size());
    assertEquals("+", browser.evaluate("document.activeElement.textContent"));
    assertEquals("add-分解", focusedKey());
  }
}
