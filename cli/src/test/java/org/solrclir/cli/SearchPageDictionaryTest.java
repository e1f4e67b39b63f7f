package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The dictionary's tab. */
class SearchPageDictionaryTest extends SearchPageCase {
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
  void aDoubleClickRemovesOneRowWhichUndoRestores() throws Exception {
    post(
        "/clir/lexicon",
        "# clir-lexicon 1: chinese english weight evidence\n"
            + "茶壶\t'\"tea\" pot\t0.5\t'=seen\n茶杯\tcup\n茶叶\ttea\n");
    List<String> before = stored("user");
    open("?tab=dictionary");
    browser.doubleClick(".remove");
    assertEquals(List.of("茶叶 tea 1.0", "茶杯 cup 1.0"), stored("user"));
    assertEquals("undo-change", focusedKey());
    browser.click(".confirmation .undo");
    assertEquals(before, stored("user"));
  }

  @Test
  void aDoubleClickBansOneRowWhichUndoRestores() throws Exception {
    post("/clir/lexicon?layer=adapted&action=replace", "茶壶\tteapot\t0.9\tTW\n茶杯\tcup\t0.5\n");
    List<String> before = stored("adapted");
    open("?tab=dictionary&layer=adapted");
    browser.doubleClick(".terms .ban");
    assertEquals(List.of("茶壶 teapot 0.0"), stored("user"));
    browser.click(".confirmation .undo");
    assertEquals(List.of(), stored("user"));
    assertEquals(before, stored("adapted"));
  }

  @Test
  void removingARowWithNoRegionLeavesTheRegionalOnes() throws Exception {
    post("/clir/lexicon", "软件\tsoftware\n软件\tsoftware\t1\tTW\n");
    open("?tab=dictionary");
    browser.click(".remove");
    assertEquals(List.of("软件 software 1.0 TW"), stored("user"));
  }

  @Test
  void aRowIsEditedButNeverOverAnother() throws Exception {
    post("/clir/lexicon", "茶壶\tteapt\n茶壶\tkettle\t0.3\n");
    List<String> before = stored("user");
    open("?tab=dictionary");
    browser.click(".edit");
    browser.enter(".edited [name=english]", "kettle");
    assertContains("another row", ".edited .refusal");
    assertErrors("400");
    browser.enter(".edited [name=weight]", "7");
    assertContains("from 0 to 1", ".edited .refusal");
    browser.enter(".edited [name=english]", "teapot");
    assertEquals(before, stored("user"));

    browser.find(".edited [value=HK]").click();
    browser.enter(".edited [name=weight]", "0.8");
    assertEquals(List.of("茶壶 kettle 0.3", "茶壶 teapot 0.8 HK"), stored("user"));
    browser.click(".confirmation .undo");
    assertEquals(before, stored("user"));
  }

  @Test
  void aNewTermAmongHundredsIsConfirmedShownAndCounted() throws Exception {
    post(
        "/clir/lexicon",
        IntStream.range(0, 300)
            .mapToObj(i -> "词" + i + "\tterm" + i + "\t0.5\n")
            .collect(Collectors.joining()));
    open("?tab=dictionary");
    browser.click("[name=chinese]");
    browser.press("水壶", Keys.TAB, "kettle", Keys.ENTER);
    assertContains("Added 水壶 – kettle", ".confirmation");
    assertEquals(List.of("kettle"), browser.texts(".changed [lang=en]"));
    assertEquals(List.of("Terms: 301"), browser.texts("#total"));

    // This one takes the place of a row in the middle.
    browser.press("词15", Keys.TAB, "term15", Keys.ENTER);
    assertEquals(List.of("100%"), browser.texts(".changed .weight"));
    assertEquals(List.of("Terms: 11 of 301"), browser.texts("#total"));
  }

  @Test
  void swappedTermsAreExplainedInChineseAndSwappedBack() throws Exception {
    open("?tab=dictionary&lang=zh-CN");
    browser.click("[name=chinese]");
    browser.press("kettle", Keys.TAB, "水壶", Keys.ENTER);
    assertContains("填反了", ".refusal");
    browser.click(".swap");
    assertEquals(List.of("水壶 kettle 1.0"), stored("user"));
  }

  @Test
  void anImportReportsItsSkippedRowsAndWarnings(@TempDir Path folder) throws Exception {
    String table = "English,中文,weight\nteapot,茶壶,1\n<b>cup</b>,茶杯,7\nkettle/pot,水壶,1\n";
    open("?tab=dictionary");
    upload(Files.writeString(folder.resolve("terms.csv"), table, Charset.forName("GB18030")));
    browser.find(".imported");
    assertEquals(List.of("水壶 kettle/pot 1.0", "茶壶 teapot 1.0"), stored("user"));
    assertContains("Rows read: 2", ".imported");
    assertContains("Line 3: ", ".skipped li");
    assertContains("Line 4: ", ".warnings li");

    upload(Files.writeString(folder.resolve("empty.txt"), "\n"));
    assertTrue(browser.find(".refusal").getText().startsWith("No pair"));
    assertErrors("400");
    try (RandomAccessFile large = new RandomAccessFile(folder.resolve("large").toFile(), "rw")) {
      large.setLength((32 << 20) + 1);
    }
    upload(folder.resolve("large"));
    assertContains("32 MB", ".refusal");
  }

  private static void upload(Path file) {
    browser.find("[type=file]").sendKeys(file.toString());
    browser.settle();
  }
}
