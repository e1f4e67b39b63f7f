package org.solrclir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;

/** The search page, in a real browser against the real demo. */
class SearchPageTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)> <em>&amp;</em> \"it's\" </p>";
  private static final String TITLES = ".original h3";
  private static final String CHIPS = ".pin > span";

  @TempDir static Path folder;
  private static DemoProcess demo;
  private static Browser browser;

  /** Not in a {@code BeforeAll}, where a skip would go uncounted. */
  @BeforeEach
  void start() throws Exception {
    Browser.assumeInstalled();
    if (browser != null) {
      return;
    }
    List<String> docs = new ArrayList<>();
    docs.add(doc("Giant panda", "The panda eats bamboo in the mountains."));
    docs.add(doc("Decomposition", "The decomposition of a matrix."));
    docs.add(doc("Decay", "Leaves decay and decompose."));
    docs.add(doc("Visit", "Dijkstra was here."));
    docs.add(doc("Jargon", "How to frobnicate."));
    docs.add(doc("Tiger " + MARKUP, "A tiger " + MARKUP + " " + "long".repeat(30)));
    for (int i = 0; i < 12; i++) {
      docs.add(doc("Bank " + i, "The bank pays interest on a deposit."));
    }
    demo = new DemoProcess("--port", 0, "--docs", Files.write(folder.resolve("en.jsonl"), docs));
    browser = new Browser();
  }

  @AfterEach
  void theBrowserReportedNoError() throws Exception {
    if (browser != null) {
      assertEquals(List.of(), browser.errors());
      post("/clir/lexicon?action=clear", "");
    }
  }

  @AfterAll
  static void stop() {
    try {
      if (browser != null) {
        browser.close();
      }
    } finally {
      if (demo != null) {
        demo.close();
      }
    }
  }

  @Test
  void findsHighlightsAndTranslates() {
    open("/");
    browser.click(".notice a[href*='" + encode("熊猫") + "']");
    assertEquals(List.of("Giant panda"), browser.texts(TITLES));
    assertContains("bamboo", ".original p mark");
    assertContains("竹", ".translation p mark");

    browser.click("[data-key=view-original]");
    assertEquals(List.of(), browser.texts(".translation"));
    browser.click("[data-key=view-translation]");
    assertEquals(List.of(), browser.texts(".original"));

    browser.find("option[value=zh-TW]").click();
    browser.find("main[aria-busy=false] .translation[lang=zh-TW]");
    assertEquals("搜尋", browser.find("#submit").getText());
    assertContains("貓", ".translation p");
  }

  @Test
  void markupStaysText() {
    search("老虎");
    assertEquals(List.of("Tiger " + MARKUP), browser.texts(TITLES));
    assertTrue(browser.texts(".original p").get(0).contains(MARKUP));
    assertEquals(List.of(), browser.texts("main img, main em"));

    String query = "<script>zzz</script> <svg onload=qqq> ${qf}";
    open("?q=" + encode(query) + "&pick=" + encode("<b>茶</b>:<i>tea</i>"));
    assertEquals(query, browser.find("#query").getDomProperty("value"));
    assertEquals(List.of("Nothing matches “" + query + "”"), browser.texts(".notice h2"));
    assertEquals(List.of("<b>茶</b> → <i>tea</i>"), browser.texts(".pair"));
    assertEquals(List.of(), browser.texts("main script, main svg, main i"));
  }

  @Test
  void theEnterThatEndsACompositionDoesNotSearch() {
    open("");
    browser.command(
        "Input.imeSetComposition",
        Map.of("text", "xiongmao", "selectionStart", 8, "selectionEnd", 8));
    browser.command(
        "Input.dispatchKeyEvent",
        Map.of("type", "keyDown", "key", "Enter", "text", "\r", "windowsVirtualKeyCode", 229));
    assertFalse(browser.url().contains("q="), browser.url());

    browser.command("Input.insertText", Map.of("text", "熊猫"));
    browser.press(Keys.ENTER);
    assertEquals(List.of("熊猫"), browser.texts(".words dt"));
    assertEquals(List.of("Giant panda"), browser.texts(TITLES));
  }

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
    browser.find(".save[aria-disabled]");

    search("分解");
    assertFalse(browser.texts(CHIPS).contains(banned));
    browser.click("[data-key=tab-dictionary]");
    assertEquals(List.of(banned), browser.texts(".terms s"));
  }

  @Test
  void aSavedPinIsTheOnlyTranslation() {
    open("?q=" + encode("银行") + "&pick=" + encode("银行:frobnicate"));
    browser.click(".save");
    browser.find(".save[aria-disabled]");

    search("银行");
    assertEquals(List.of("Jargon"), browser.texts(TITLES));
    browser.click("[data-key=tab-dictionary]");
    assertEquals(List.of("Only translation of 银行"), browser.texts(".terms .only"));
  }

  @Test
  void aMinedPairIsBannedInEveryRegion() throws Exception {
    post("/clir/lexicon?layer=mined&action=replace", "熊猫\tpanda\t0.9\tTW\n");
    open("?tab=dictionary&layer=mined");
    browser.click(".terms .ban");
    browser.find(".notice");

    search("熊猫");
    assertFalse(browser.texts(CHIPS).contains("panda"));
  }

  @Test
  void aWordWithNoTranslationIsPointedOutAndCanBeGivenOne() {
    search("㐂");
    assertEquals(1, browser.texts(".untranslated").size());
    browser.click(".add");
    browser.press("frobnicate", Keys.ENTER);
    assertEquals(List.of("Jargon"), browser.texts(TITLES));
    browser.click(".save");
    browser.find(".save[aria-disabled]");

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
    assertContains("㐂", ".note");
    assertEquals(List.of(), browser.texts(TITLES));
    browser.click(".suggestion");
    assertEquals(List.of("Visit"), browser.texts(TITLES));
  }

  @Test
  void pagesAreInTheHistory() {
    search("银行");
    List<String> first = browser.texts(TITLES);
    browser.click("[rel=next]");
    assertEquals(List.of(10, 2), List.of(first.size(), browser.texts(TITLES).size()));
    assertTrue(Collections.disjoint(first, browser.texts(TITLES)));
    browser.back();
    assertEquals(first, browser.texts(TITLES));
  }

  @Test
  void explainsWeightsAndComparesStrategies() {
    open("?tab=why&q=" + encode("熊猫 竹子"));
    assertContains("supported by bamboo", "td.candidate");
    assertNotEquals(List.of(), browser.texts(".evidence-graph path"));
    assertContains("%", "td.confidence");
    assertContains("other-candidates", ".features details[open]");

    browser.click("[data-key=tab-strategies]");
    assertEquals(
        Strategies.all().stream().map(Strategy::name).toList(), browser.texts(".strategy h2"));
    browser.click(".strategy a[href*='strategy=first']");
    assertEquals(List.of("100%", "100%"), browser.texts(".chip small"));
  }

  @Test
  void anAdaptedTermIsListedAndBanned() throws Exception {
    post("/clir/lexicon?layer=adapted&action=replace", "茶壶\tteapot\t0.9\n");
    open("?tab=dictionary&layer=adapted");
    browser.click(".terms .ban");
    browser.find(".notice");

    browser.click("[data-key=layer-user]");
    assertEquals(List.of("Banned"), browser.texts("td.weight"));
  }

  @Test
  void minedTermsAreApprovedOrBanned() throws Exception {
    post("/clir/lexicon?layer=mined&action=replace", "茶壶\tteapot\t0.5\n茶杯\t<i>jug</i>\t0.5\tTW\n");
    open("?tab=dictionary&layer=mined");
    browser.click(".terms .approve");
    browser.find(".terms tr:only-child .approve");
    browser.click(".terms .ban");
    browser.find(".notice");

    browser.click("[data-key=layer-user]");
    assertEquals(List.of("teapot", "<i>jug</i>"), browser.texts("td[lang=en]"));
    assertEquals(List.of("100%", "Banned"), browser.texts("td.weight"));
    browser.click(".remove");
    browser.find(".terms tr:only-child .remove");

    browser.click("[name=chinese]");
    browser.press("水壶", Keys.TAB, "kettle", Keys.ENTER);
    browser.find(".terms tr:nth-child(2)");
    browser.click("[name=filter]");
    browser.press("kett", Keys.ENTER);
    assertEquals(List.of("kettle"), browser.texts("td[lang=en]"));
  }

  @Test
  void aRefusalIsExplainedAndHasAWayOut() {
    open("?strategy=best&q=" + encode("熊猫"));
    assertContains("clir.strategy", "[role=alert]");
    assertTrue(browser.errors().stream().allMatch(error -> error.contains("400")));
    browser.click("[role=alert] a");
    assertEquals(List.of("Giant panda"), browser.texts(TITLES));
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
  void everyViewFitsAPhone() throws Exception {
    post("/clir/lexicon", "老虎\t" + "tiger".repeat(15) + "\t0.1\n");
    browser.command(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 740, "deviceScaleFactor", 2, "mobile", true));
    try {
      for (String tab : List.of("results", "why", "strategies", "dictionary")) {
        open("?tab=" + tab + "&q=" + encode("老虎 银行的利息"));
        assertEquals(360L, browser.evaluate("document.documentElement.scrollWidth"), tab);
      }
    } finally {
      browser.command("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  @Test
  void searchesChineseShardsWithoutTheOptionalParts() throws Exception {
    Path docs =
        Files.write(
            folder.resolve("zh.jsonl"), List.of(doc("大熊猫", "熊猫吃竹子。"), doc("银行", "银行支付利息。")));
    try (DemoProcess cloud =
        new DemoProcess("--port", 0, "--docs", docs, "--lang", "zh", "--shards", 2)) {
      browser.open(url(cloud));
      assertEquals("Ask in English, find it in Chinese", browser.find(".notice h2").getText());
      browser.press("bamboo", Keys.ENTER);
      assertEquals(List.of("竹子"), browser.texts(".original mark"));
      assertContains("bamboo", ".translation mark");

      // As the handler answers for a collection that has registered neither.
      browser.command(
          "Page.addScriptToEvaluateOnNewDocument",
          Map.of(
              "source",
              """
              if (location.hash === "#bare") {
                const json = Response.prototype.json;
                Response.prototype.json = async function () {
                  const body = await json.call(this);
                  Object.assign(body.settings ?? {}, { transformer: false, lexicon: false });
                  return body;
                };
              }
              """));
      browser.open(url(cloud) + "?q=bank#bare");
      assertEquals(List.of("银行"), browser.texts(TITLES));
      assertEquals(List.of(), browser.texts(".translation, .switch"));
      browser.click("[data-key=tab-dictionary]");
      assertContains("/clir/lexicon", ".notice");
    }

    browser.click("[data-key=tab-results]");
    assertContains("Solr does not answer", "[role=alert]");
    assertTrue(browser.errors().stream().allMatch(error -> error.contains("ERR_CONNECTION")));
  }

  private static void assertContains(String expected, String selector) {
    String text = String.join(" ", browser.texts(selector));
    assertTrue(text.contains(expected), selector + " has: " + text);
  }

  private static String doc(String title, String text) throws Exception {
    return new ObjectMapper().writeValueAsString(Map.of("id", title, "title", title, "text", text));
  }

  private static void post(String path, String body) throws Exception {
    DemoProcess.send(
        demo.request(path)
            .header("Content-Type", "text/plain")
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private static void search(String query) {
    open("?q=" + encode(query));
  }

  private static void open(String rest) {
    browser.open(url(demo) + rest);
  }

  private static String url(DemoProcess solr) {
    return solr.request("/clir/ui").build().uri().toString();
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
