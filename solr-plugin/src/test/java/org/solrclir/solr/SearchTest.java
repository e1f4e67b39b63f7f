package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.codahale.metrics.Gauge;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.segment.SegmentationMode;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;

/** Searches English documents in Chinese, through a real core and the bundled lexicon. */
class SearchTest {
  private static TestCore core;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    Files.write(
        Files.createDirectories(home.resolve("test/conf")).resolve("terms.csv"),
        "C#语言,csharp\n竹熊,panda\n".getBytes(Charset.forName("GB18030")));
    core =
        new TestCore(
            home,
            config ->
                config.replace(
                    "ClirQParserPlugin\">",
                    "ClirQParserPlugin\"><str name='lexicon'>terms.csv</str>"));
    core.add(
        "svd", "The singular value decomposition of a matrix", "kind_s", "maths", "year_l", "1970");
    core.add(
        "rot",
        "Bacteria break down leaves, a value for gardeners",
        "kind_s",
        "nature",
        "year_l",
        "1980");
    core.add("bank", "The bank raised its interest rate");
    core.add("gpu", "The price of the GPU2024");
    core.add("shirt", "A red T-shirt");
    core.add("cpp", "A C++ tutorial");
    core.add("sharp", "All about csharp");
    core.add("peak", "The highest peak");
    core.add("notes", "See the variant, abbr. surname CL");
    core.add("panda", "The giant panda");
    core.solr.commit();
  }

  @AfterAll
  static void stop() throws IOException {
    core.close();
  }

  @Test
  void findsEnglishAndShowsTheTranslation() {
    Found found = core.search("奇异值分解");
    assertEquals("svd", found.ranking().get(0));
    JsonNode section = found.section();
    assertEquals(
        "zh en weighted",
        section.get("from").asText()
            + " "
            + section.get("to").asText()
            + " "
            + section.get("strategy").asText());
    JsonNode last = section.get("segments").get(section.get("segments").size() - 1);
    assertEquals(
        "分解 3 5", last.get("text").asText() + " " + last.get("start") + " " + last.get("end"));
    assertEquals("decomposition", last.at("/candidates/0/text").asText());
    assertEquals("dictionary", last.at("/candidates/0/origin").asText());
    assertEquals(
        1, last.findValues("weight").stream().mapToDouble(JsonNode::asDouble).sum(), 0.001);
    assertNull(last.findValue("evidence"));
  }

  @Test
  void debugQueryAddsTheEvidence() {
    Found found = core.search("奇异值分解", "debugQuery", "true");
    assertEquals(1, found.section().at("/segments/0/candidates/0/evidence/documents").asInt());
    assertTrue(
        found.section().at("/segments/0/candidates/0/evidence/support").has("decomposition"));
    assertTrue(
        found.response().getDebugMap().get("parsedquery").toString().contains("text:decomposit"));
  }

  @Test
  void everyStrategyWorksWithAndWithoutPhrases() {
    for (Strategy strategy : Strategies.all()) {
      for (String without : List.of("", "phrases")) {
        Found found =
            core.search("奇异值分解", "clir.strategy", strategy.name(), "clir.without", without);
        assertTrue(found.ids().contains("svd"), strategy.name());
        assertEquals(strategy.name(), found.section().get("strategy").asText());
        assertEquals(
            strategy.segmentation() == SegmentationMode.LONGEST_MATCH && without.isEmpty() ? 1 : 3,
            found.section().get("segments").size());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ＧＰＵ２０２４价格, GPU2024价格, gpu",
    "ＧＰＵ２０２４, GPU2024, gpu",
    "银\u200B行, 银行, bank",
    "\uFEFF银行\u3000利率, 银行 利率, bank",
    "红色t恤, 红色T恤, shirt",
    "C++教程, C++ 教程, cpp",
    "c#語言, C#语言, sharp",
    "奇異値分解, 奇异值分解, svd",
    "峯, 峰, peak",
    "竹熊, 竹熊？, panda"
  })
  void awkwardTextSearchesLikeCleanText(String awkward, String clean, String id) {
    assertEquals(id, core.search(awkward).ranking().get(0));
    assertEquals(core.search(clean).ranking(), core.search(awkward).ranking());
    assertEquals(
        core.search(clean).candidates().toString().toLowerCase(Locale.ROOT),
        core.search(awkward).candidates().toString().toLowerCase(Locale.ROOT));
    assertFalse(core.search(awkward).ids().contains("notes"));
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(strings = {"", " ", "的了", "？", "“”", "（）"})
  void nothingToSearchFindsNothingOrTheAlternative(String query) {
    assertEquals(Set.of(), core.search(query).ids());
    assertEquals(0, core.search(query).section().get("segments").size());
  }

  @Test
  void theAlternativeQueryStandsInForNone() {
    assertEquals(Set.of("bank"), core.search(null, "q.alt", "id:bank").ids());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "singular value",
        "\"interest rate\" OR pan*",
        "value -bacteria",
        "year_l:[1975 TO *]",
        "*:*",
        "matrx~1",
        "kind_s:(maths OR nature)^2"
      })
  void englishSearchesExactlyAsEdismaxDoes(String query) {
    Found edismax = core.search(query, "defType", "edismax", "debugQuery", "true");
    Found clir = core.search(query, "debugQuery", "true");
    assertFalse(clir.ids().isEmpty());
    assertEquals(
        edismax.response().getDebugMap().get("parsedquery"),
        clir.response().getDebugMap().get("parsedquery"));
    assertTrue(clir.section().has("segments"));
  }

  @Test
  void highlightsFacetsSortsAndPages() {
    for (String method : List.of("unified", "original")) {
      String snippet =
          core.search("奇异值分解", "hl", "true", "hl.method", method)
              .response()
              .getHighlighting()
              .get("svd")
              .get("text")
              .get(0);
      assertEquals(
          "The singular value decomposition of a matrix", snippet.replaceAll("</?em>", ""));
      assertTrue(
          snippet.contains("<em>singular") && snippet.contains("decomposition</em>"), snippet);
    }
    Found page =
        core.search(
            "分解",
            "clir.minConfidence",
            "0",
            "facet",
            "true",
            "facet.field",
            "kind_s",
            "sort",
            "year_l desc",
            "start",
            "1",
            "rows",
            "1");
    assertEquals(List.of("svd"), page.ranking());
    assertEquals(
        "[maths (1), nature (1)]", page.response().getFacetField("kind_s").getValues().toString());
  }

  @Test
  void skippingChangesNeitherHitsNorHighlights() {
    Found full = core.search("银行利率的分解", "fl", "id,score", "hl", "true");
    Found skipping =
        core.search("银行利率的分解", "fl", "id,score", "hl", "true", "minExactCount", "1", "rows", "2");
    assertEquals(
        full.response().getResults().subList(0, 2).toString(),
        skipping.response().getResults().subList(0, 2).toString());
    assertEquals(
        full.response().getHighlighting().get("bank"),
        skipping.response().getHighlighting().get("bank"));
    assertEquals(
        List.of("svd"),
        core.search("银行利率的分解", "minExactCount", "1", "fq", "kind_s:maths").ranking());
  }

  @Test
  void aRepeatedQueryHitsTheResultCache() {
    try (SolrCore open = core.solr.getCoreContainer().getCore("test")) {
      Gauge<?> cache =
          open.getCoreMetricManager()
              .getRegistry()
              .getGauges()
              .get("CACHE.searcher.queryResultCache");
      core.search("最高的山峰");
      long before = (Long) ((Map<?, ?>) cache.getValue()).get("hits");
      core.search("最高的山峰");
      assertEquals(before + 1, ((Map<?, ?>) cache.getValue()).get("hits"));
    }
  }

  @Test
  void theTranslateRouteGivesTheSectionAlone() {
    Found alone = core.search("奇异值分解", "qt", "/clir/translate");
    assertEquals(core.search("奇异值分解").section(), alone.section());
    assertNull(alone.response().getResults());
  }

  @ParameterizedTest
  @CsvSource({
    "clir.strategy, best, unknown strategy 'best'",
    "clir.region, US, clir.region",
    "clir.without, magic, unknown feature",
    "clir.alpha, -1, from 0 to 10",
    "clir.pick, 银行, word:translation",
    "qf, missing, missing"
  })
  void aBadParameterIsRefusedByName(String name, String value, String cause) {
    Found.assertRefused(cause, () -> core.search("银行", name, value));
  }

  @Test
  void anUnknownSettingIsRefused() {
    Found.assertRefused(
        "lexicons",
        () -> new ClirQParserPlugin().init(new NamedList<>(Map.of("lexicons", "a.tsv"))));
  }
}
