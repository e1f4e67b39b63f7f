package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.solr.common.SolrException;
import org.apache.solr.core.SolrCore;
import org.apache.solr.search.QParser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.solr.internal.shards.ShardProtocol;

/** Translations that are cached, sent back, hidden or short of time, on one core. */
class TranslationsTest {
  private static TestCore core;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    core = new TestCore(home, UnaryOperator.identity());
    core.add("a", "Matrix decomposition");
    core.add("b", "The decomposition of leaves");
    core.add("c", "The bank raised its interest rate");
    core.solr.commit();
  }

  @AfterAll
  static void stop() throws IOException {
    core.close();
  }

  private static long cacheHits() {
    try (SolrCore open = core.solr.getCoreContainer().getCore("test")) {
      return open.getCoreMetricManager().getRegistry().counter("QUERY.clir.cacheHits").getCount();
    }
  }

  @Test
  void aSectionSentBackKeepsPagesSteadyAcrossACommit() throws Exception {
    Found first = page("cursorMark", "*", "clir.translation", "");
    assertEquals(List.of("a"), first.ranking());
    for (int i = 0; i < 5; i++) {
      core.add("z" + i, "We resolve it");
    }
    core.solr.commit();
    String mark = first.response().getNextCursorMark();
    Found second = page("cursorMark", mark, "clir.translation", first.section().toString());
    assertEquals(List.of("b"), second.ranking());
    assertEquals(first.section(), second.section());
    assertEquals(List.of("z0"), page("cursorMark", mark, "clir.translation", "").ranking());
  }

  private static Found page(String... more) {
    return core.search(
        "分解",
        "clir.strategy",
        "frequent",
        "sort",
        "id asc",
        "rows",
        "1",
        more[0],
        more[1],
        more[2],
        more[3]);
  }

  @Test
  void aSectionThatAClientKeptFromVersionOneIsSearchedAsItStands() throws IOException {
    String kept = new String(Samples.read("section.json"), StandardCharsets.UTF_8);
    Found found = core.search("银行利率", "clir.translation", kept);
    assertEquals(List.of("bank", "leaves", "interest rate"), found.candidates());
    assertEquals(0.75, found.section().at("/segments/1/importance").asDouble());
    assertEquals("bank rate", found.section().at("/phrases/0/text").asText());
    assertEquals("c", found.ranking().get(0));
    assertTrue(found.ids().contains("b"));
  }

  @Test
  void aSectionIsOnlyForItsOwnQuery() {
    String section = core.search("分解").section().toString();
    assertEquals(
        Set.of("a"), core.search("分解", "clir.translation", section, "fq", "{!clir}矩阵").ids());
    Found.assertRefused("another query", () -> core.search("银行", "clir.translation", section));
    Found.assertRefused(
        "clir.translation: not JSON", () -> core.search("银行", "clir.translation", "{"));
  }

  @Test
  void aDamagedSectionIsSearchedOrRefused() {
    String query = "+(矩阵 text:分解) \"银行利率\"";
    String section = core.search(query).section().toString();
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      StringBuilder damaged = new StringBuilder(section);
      int at = random.nextInt(section.length());
      while (i % 2 == 0
          && !section.startsWith("\"start\":", at)
          && !section.startsWith("\"end\":", at)) {
        at = random.nextInt(section.length());
      }
      at = i % 2 == 0 ? section.indexOf(':', at) + 1 : at;
      damaged.setCharAt(at, "0123456789-e\"[".charAt(random.nextInt(14)));
      try {
        core.search(query, "clir.translation", damaged.toString());
      } catch (SolrException e) {
        assertEquals(400, e.code(), damaged.toString());
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < 300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | count | [] | version",
        "1 | words | [] | version",
        "1 | count | [1] | must be text",
        "1 | pairs | {\"window\":1000} | whole number",
        "1 | match | {\"steps\":[{\"A\":1}]} | spelling",
        "1 | match | {\"steps\":[{\"a\":-1}]} | cost",
        "1 | match | {\"patterns\":[{\"steps\":[0]}]} | whole number"
      })
  void aBadQuestionIsRefused(int version, String kind, String question, String cause) {
    String json =
        "{\"version\":" + version + ",\"kind\":\"" + kind + "\",\"question\":" + question + "}";
    Found.assertRefused(cause, () -> core.search("值", ShardProtocol.QUESTION, json));
  }

  @Test
  void theCacheFollowsOptionsAndCommitsAndCanBeBypassed() throws Exception {
    Found first = core.search("利率");
    long hits = cacheHits();
    assertEquals(first.section(), core.search("利率").section());
    assertEquals(hits + 1, cacheHits());
    core.search("利率", "clir.cache", "false");
    core.search("利率", "clir.strategy", "first");
    core.search("利率", "qf", "title");
    core.add("d", "Rates");
    core.solr.commit();
    core.search("利率");
    assertEquals(hits + 1, cacheHits());
  }

  @Test
  void withNoTimeTheDictionaryAloneTranslates() {
    Found hurried = core.search("矩阵", "qt", "/clir/translate", "timeAllowed", "0");
    assertTrue(hurried.section().at("/notes/0").asText().contains("dictionary alone"));
    assertTrue(hurried.candidates().contains("matrix"));
    assertNull(core.search("矩阵", "timeAllowed", "600000").section().get("notes"));
  }

  /** The clock stands still, with a tenth of the time left. */
  private static String parsedLate(String query, String mm) throws Exception {
    try (ClockedRequest request =
        new ClockedRequest(core, () -> 90, "timeAllowed", "100", "qf", "text", "mm", mm)) {
      return QParser.getParser(query, "clir", request).getQuery().toString();
    }
  }

  @Test
  void aLongQueryLosesItsLastWordsOnlyIfThatAddsNoHit() throws Exception {
    String query = "矩阵，".repeat(30) + " 利率";
    assertEquals(Set.of("a", "c"), core.search(query, "qf", "text").ids());
    String shortened = parsedLate(query, "1");
    assertTrue(shortened.contains("matrix") && !shortened.contains("interest"), shortened);
    assertTrue(parsedLate(query, "100%").contains("interest"));
    assertTrue(parsedLate(query.replace(" ", " -"), "1").contains("interest"));
  }

  @Test
  void aHiddenSectionIsNotInTheDebuggingOutputOrTheTranslateRoute() {
    Found found =
        core.search(
            "矩阵",
            "clir.section",
            "false",
            "debugQuery",
            "true",
            "fl",
            "id",
            "json.facet",
            "{k: {type: query, q: '{!clir}矩阵', facet: {j: {type: query, q: '*:*'}}}}");
    assertEquals(Set.of("a"), found.ids());
    assertFalse(found.response().toString().contains("matrix"));
    SolrException refusal =
        assertThrows(
            SolrException.class,
            () -> core.search("矩阵", "clir.section", "false", "qt", "/clir/translate"));
    assertEquals(403, refusal.code());
  }
}
