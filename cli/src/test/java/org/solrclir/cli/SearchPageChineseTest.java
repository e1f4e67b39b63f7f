package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The page on two shards of Chinese documents that have no titles. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SearchPageChineseTest extends SearchPageCase {

  @TempDir static Path folder;
  private static DemoProcess cloud;

  @BeforeEach
  void start() throws Exception {
    if (cloud == null) {
      Path docs =
          Files.writeString(folder.resolve("zh.tsv"), "a\t熊猫吃竹子。\nb\t银行支付利息。\nc\t这个嘛，我们包饺子。\n");
      cloud = new DemoProcess("--port", 0, "--docs", docs, "--lang", "zh", "--shards", 2);
    }
  }

  @AfterAll
  static void stop() {
    if (cloud != null) {
      cloud.close();
    }
  }

  @Test
  void theEmptyPageAsksForEnglish() {
    browser.open(url(cloud));
    assertEquals("Ask in English, find it in Chinese", browser.find(".notice h2").getText());
    List<String> examples = browser.texts(".notice a[lang=en]");
    assertEquals(4, examples.size(), examples.toString());
    for (String example : examples) {
      browser.enter("#query", example);
      assertNotEquals(List.of(), browser.texts(".hit"), example);
    }
    browser.enter("#query", "bamboo");
    assertEquals(List.of("竹子"), browser.texts(".original mark"));
    assertContains("bamboo", ".translation mark");
    browser.click(".hit");
    assertEquals(List.of("熊猫吃竹子。"), browser.texts(".document .original p"));
  }

  @Test
  void aSearchInTheDocumentsOwnLanguageGetsNoWarning() {
    browser.open(url(cloud) + "?q=" + encode("熊猫吃竹子 㐂"));
    assertEquals(1, browser.texts(".hit").size());
    assertEquals(List.of(), browser.texts(".untranslated, .note"));
    assertContains("Not in the documents", ".word-row:last-child");

    search("panda eats bamboo zzzq");
    assertEquals(List.of("Giant panda"), browser.texts(TITLES));
    assertEquals(List.of(), browser.texts(".untranslated, .note"));
  }

  @Test
  void worksWithoutTheOptionalParts() {
    // As the handler answers for a collection that has registered none of them.
    alterAnswers(
        "Object.assign(body.settings ?? {}, {transformer: false, lexicon: false, suggest: false})");
    browser.open(url(cloud) + "?q=bank");
    assertEquals(List.of("银行支付利息。"), browser.texts(".original p"));
    assertEquals(List.of(), browser.texts(".translation, .switch, .facets, [role=combobox]"));
    browser.click("[data-key=tab-dictionary]");
    assertContains("/clir/lexicon", ".notice");
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void saysThatSolrHasStopped() {
    browser.open(url(cloud) + "?q=bank");
    cloud.close();
    browser.click("[data-key=tab-why]");
    assertContains("Solr does not answer", "[role=alert]");
    assertErrors("ERR_CONNECTION");
  }
}
