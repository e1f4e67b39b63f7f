package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only confident translations make a document match, and all of them rank it. */
class MatchingTest {
  private static TestCore core;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    core = new TestCore(home, UnaryOperator.identity());
    core.add("plain", "wireless headphones stand", "color_s", "Black");
    core.add("both", "wireless headphones phone", "title", "phone", "color_s", "BLACK");
    core.add("phone", "wireless phone", "color_s", "Blackberry");
    core.add("case", "a case for a phone", "color_s", "White");
    core.add("bear", "bear case");
    core.add("log", "changelog");
    core.solr.commit();
  }

  @AfterAll
  static void stop() throws IOException {
    core.close();
  }

  private static Section shop(String query) {
    return new Section(query)
        .word("无线", "wireless=0.9")
        .word("耳机", "phone=0.01", "headphones=0.6")
        .word("手机壳", "phone case=0.7=compound", "phone=0=compound", "case=0=compound")
        .word("熊猫", "bear=0.01")
        .word("变更日志", "journal=0.3", "changelog=0.5=compound");
  }

  private static Found search(String query, String... params) {
    return shop(query).search(core.solr, params);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "耳机 | 0 | plain both",
        "耳机^2 | 0 | plain both",
        "耳机^=2 | 0 | plain both",
        "text:耳机 | 0 | plain both",
        "手机壳 | 0 | case",
        "手机壳 | 100% | case",
        "熊猫 | 0 |",
        "耳机 熊猫 | 0 | plain both",
        "耳机 熊猫 | 100% |",
        "无线耳机 | 100% | plain both",
        "无线 AND 耳机 | 0 | plain both",
        "无线 -耳机 | 0 | phone",
        "无线 NOT 耳机 | 0 | phone",
        "-耳机 | 0 | phone case bear log",
        "\"无线耳机\" | 0 | plain both",
        "\"熊猫\" | 0 |",
        "变更日志 | 100% | log"
      })
  void aWordMatchesOnlyThroughAConfidentTranslation(String query, String mm, String ids) {
    assertEquals(ids == null ? Set.of() : Set.of(ids.split(" ")), search(query, "mm", mm).ids());
  }

  @Test
  void aWeakTranslationRanksExplainsAndIsHighlighted() {
    Found found =
        search("耳机", "qf", "title text", "hl", "true", "hl.fl", "title", "debug", "results");
    assertEquals(List.of("both", "plain"), found.ranking());
    assertEquals(
        List.of("<em>phone</em>"), found.response().getHighlighting().get("both").get("title"));
    assertTrue(found.response().getExplainMap().get("both").toString().contains("title:phone"));
  }

  @Test
  void theLineMoves() {
    Set<String> all = Set.of("plain", "both", "phone", "case");
    assertEquals(all, search("耳机", "clir.minConfidence", "0.01").ids());
    assertEquals(Set.of(), search("耳机", "clir.minConfidence", "0.61").ids());
    assertEquals(
        Set.of("both", "phone", "case", "bear"),
        search("手机壳", "clir.minConfidence", "0", "mm", "100%").ids());
    assertEquals(all, core.search("耳机", "clir.translation", shop("耳机").withoutConfidences()).ids());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-0.1", "1.1", "NaN", "high"})
  void aLineOutsideZeroToOneIsRefused(String value) {
    Found.assertRefused("clir.minConfidence", () -> search("耳机", "clir.minConfidence", value));
  }

  @Test
  void bonusesAndBoostsMakeNoMatch() {
    Section section = shop("耳机熊猫").phrase("耳机熊猫", "bear case");
    assertEquals(
        Set.of("plain", "both"), section.search(core.solr, "pf", "text", "bq", "id:bear").ids());
    assertEquals(
        Set.of("plain", "both"), section.search(core.solr, "clir.minConfidence", "0.5").ids());
  }

  @Test
  void aQuotedPhraseHasNoWordingThroughAWeakTranslation() {
    Section weak = shop("\"无线耳机\"").phrase("无线耳机", "wireless phone");
    assertEquals(Set.of("plain", "both"), weak.search(core.solr).ids());
    Section reordered =
        new Section("\"耳机无线\"")
            .word("耳机", "headphone=0.6")
            .word("无线", "wireless=0.9")
            .phrase("耳机无线", "wireless headphones");
    assertEquals(Set.of("plain", "both"), reordered.search(core.solr).ids());
  }

  @Test
  void filtersFacetsAndSortingSeeTheSameSet() {
    String section = shop("耳机").json();
    assertEquals(
        Set.of("plain", "both"),
        core.search("*:*", "fq", "{!clir clir.translation=$s}耳机", "s", section).ids());
    Found found = search("耳机", "sort", "id asc", "facet", "true", "facet.query", "{!clir key=k}耳机");
    assertEquals(List.of("both", "plain"), found.ranking());
    assertEquals(Map.of("k", 2), found.response().getFacetQuery());
  }

  @Test
  void aDeleteByQuerySparesWeakMatches(@TempDir Path home) throws Exception {
    try (TestCore own = new TestCore(home, UnaryOperator.identity())) {
      own.add("a", "headphones");
      own.add("b", "phone");
      own.solr.commit();
      UpdateRequest delete = new UpdateRequest().deleteByQuery("{!clir qf=text}耳机");
      delete.setParam("clir.translation", shop("耳机").json());
      delete.commit(own.solr, null);
      assertEquals(Set.of("b"), own.search("*:*").ids());
    }
  }

  @Test
  void theFilterIsLeftOutWhereItChangesNothing() {
    assertTrue(parsed(shop("耳机")).contains("#"));
    assertFalse(parsed(shop("无线 变更日志").phrase("无线 变更日志", "wireless journal")).contains("#"));
    assertFalse(parsed(shop("+无线 耳机")).contains("#"));
    assertFalse(parsed(shop("无线 -耳机")).contains("#"));
  }

  private static String parsed(Section section) {
    Found found = section.search(core.solr, "debug", "query");
    return found.response().getDebugMap().get("parsedquery_toString").toString();
  }

  @Test
  void aStringFieldMatchesItsValueInAnyLetterCase() {
    Found found = core.search("color_s:黑色", "debug", "query");
    assertEquals(Set.of("plain", "both"), found.ids());
    assertEquals("black", found.candidates().get(0));
    assertEquals(2, found.section().at("/segments/0/candidates/0/evidence/documents").asInt());
    assertEquals(Set.of("plain", "both"), core.search("color_s:\"黑色\"").ids());
    assertEquals(Set.of("case"), core.search("白色", "qf", "color_s").ids());
    assertEquals(Set.of(), core.search("color_s:black").ids());
  }
}
