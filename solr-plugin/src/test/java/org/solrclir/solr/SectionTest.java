package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.StreamSupport;
import org.apache.solr.core.SolrCore;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.model.Candidate;
import org.solrclir.model.Evidence;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.section.SectionWriter;

/** Confidence, unknown words and evidence in the {@code clir} section. */
class SectionTest {
  private static final String FIRST = "/segments/0/candidates/0";
  private static TestCore core;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    core = new TestCore(home, UnaryOperator.identity());
    core.add("a", "A system of equations", "title", "Systems");
    core.add("b", "The system");
    core.add("c", "Dijkstra was here", "title", "System");
    core.add("deleted", "The system");
    core.solr.commit();
    core.solr.deleteById("deleted");
    core.solr.commit();
  }

  @AfterAll
  static void stop() throws IOException {
    core.close();
  }

  @Test
  void theEvidenceCountsADocumentOnceAndAddsUpToTheConfidence() {
    assertFalse(core.search("系统", "qf", "title text").section().at(FIRST).has("evidence"));
    for (String route : List.of("/select", "/clir/translate")) {
      JsonNode system =
          core.search("系统", "qf", "title text", "debugQuery", "true", "qt", route)
              .section()
              .at(FIRST);
      assertEquals(3, system.at("/evidence/documents").asInt());
      double logOdds =
          StreamSupport.stream(system.at("/evidence/features").spliterator(), false)
              .mapToDouble(JsonNode::asDouble)
              .sum();
      assertEquals(system.get("confidence").asDouble(), 1 / (1 + Math.exp(-logOdds)), 0.002);
    }
  }

  @Test
  void aPublishedStrategyGivesNoConfidence() {
    assertFalse(core.search("系统", "clir.strategy", "first").section().at(FIRST).has("confidence"));
  }

  @Test
  void anUnknownWordIsMarkedAndCountedAndComesBack() {
    core.search("系统");
    long before = unknownWords();
    JsonNode section = core.search("系统 𪚥").section();
    assertFalse(section.at("/segments/0").has("unknown"));
    assertTrue(section.at("/segments/1/unknown").asBoolean());
    assertTrue(section.has("notes"));
    assertEquals(section, core.search("系统 𪚥", "clir.translation", section.toString()).section());
    assertEquals(before + 1, unknownWords());
  }

  private static long unknownWords() {
    try (SolrCore open = core.solr.getCoreContainer().getCore("test")) {
      return open.getCoreMetricManager()
          .getRegistry()
          .counter("QUERY.clir.unknownWords")
          .getCount();
    }
  }

  @Test
  void aSoundAlikeBelowTheLineIsSuggestedAndNotSearched() {
    assertEquals(Set.of("c"), core.search("迪杰斯特拉", "clir.minConfidence", "0").ids());
    Found strict = core.search("迪杰斯特拉", "clir.minConfidence", "1");
    assertEquals(Set.of(), strict.ids());
    JsonNode section = strict.section();
    assertTrue("dijkstra".equalsIgnoreCase(section.at("/segments/0/suggestions/0/text").asText()));
    Found again =
        core.search("迪杰斯特拉", "clir.minConfidence", "1", "clir.translation", section.toString());
    assertEquals(section, again.section());
    assertEquals(Set.of(), again.ids());
  }

  @Test
  void aCandidateThatOnlyRanksIsMarked() {
    JsonNode candidates =
        new Section("系统")
            .word("系统", "system=0.5", "equation=0.4999999")
            .search(core.solr, "clir.minConfidence", "0.5")
            .section()
            .at("/segments/0/candidates");
    assertFalse(candidates.get(0).has("matches"));
    assertFalse(candidates.get(1).get("matches").asBoolean());
    assertEquals(0.4999999, candidates.get(1).get("confidence").asDouble());
  }

  @ParameterizedTest
  @CsvSource({"0.123456, 0.05, 0.1235", "0.0499999, 0.05, 0.0499999", "0.12344, 0.12343, 0.12344"})
  void roundingNeverCrossesTheLine(double confidence, double line, double shown) {
    Candidate candidate = new Candidate("system", 1, Origin.DICTIONARY, Evidence.NONE, confidence);
    List<Segment> words = List.of(new Segment("系统", 0, 2, 1, List.of(candidate)));
    Translation translation =
        new Translation(
            "系统", Language.of("zh"), Language.of("en"), "weighted", words, List.of(), List.of());
    Segment rounded = SectionWriter.rounded("系统", translation, line).segments().get(0);
    assertEquals(shown, rounded.candidates().get(0).confidence());
  }

  @Test
  void aConfidenceThatIsNoProbabilityIsRefused() throws IOException {
    Found.assertRefused(
        "confidence", () -> new Section("系统").word("系统", "system=2").search(core.solr));
    JsonNode section = new ObjectMapper().readTree(new Section("系统").word("系统", "system=1").json());
    ((ObjectNode) section.at(FIRST)).put("confidence", "high");
    Found.assertRefused(
        "confidence", () -> core.search("系统", "clir.translation", section.toString()));
  }
}
