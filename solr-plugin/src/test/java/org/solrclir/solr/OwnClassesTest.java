package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrResourceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.select.Choice;
import org.solrclir.select.Selection;
import org.solrclir.select.Strategy;
import org.solrclir.translate.CandidateSource;

/** A user's own strategy and source of candidates, named in {@code solrconfig.xml}. */
public class OwnClassesTest {
  /** Registers {@link Shortest} and {@link TermBase} with the parser. */
  static String configure(String config) {
    return config.replace(
        "ClirQParserPlugin\">",
        "ClirQParserPlugin\"><str name='strategies'>"
            + Shortest.class.getName()
            + "</str><str name='candidateSources'>"
            + TermBase.class.getName()
            + "</str>");
  }

  /** Prefers short translations. */
  public static class Shortest implements Strategy {
    @Override
    public String name() {
      return "shortest";
    }

    @Override
    public Selection select(List<Choice> choices, Statistics statistics) {
      return new Selection(
          choices.stream().map(choice -> choice.weigh(s -> 1.0 / s.text().length())).toList());
    }

    @Override
    public float tieBreaker() {
      return 0.75f;
    }
  }

  /** Takes a built-in strategy's name. */
  public static final class Clashing extends Shortest {
    @Override
    public String name() {
      return "First";
    }
  }

  /** Knows one term that the lexicon lacks. */
  public static final class TermBase implements CandidateSource {
    @Override
    public Collection<LexiconRow> lookUp(String query) {
      return query.contains("竹熊") ? List.of(new LexiconRow("竹熊", "ailuropoda", 1)) : List.of();
    }
  }

  @Test
  void bothServeSearchesAndTheTranslateRoute(@TempDir Path home) throws Exception {
    try (TestCore core = new TestCore(home, OwnClassesTest::configure)) {
      core.add("panda", "Ailuropoda");
      core.add("rot", "Decomposition and decay");
      core.solr.commit();
      assertEquals(Set.of("panda"), core.search("竹熊").ids());
      assertEquals("ailuropoda", core.search("竹熊", "qt", "/clir/translate").candidates().get(0));

      Found found = core.search("分解", "clir.strategy", "shortest", "debug", "query");
      assertEquals("shortest", found.section().get("strategy").asText());
      List<Integer> lengths = found.candidates().stream().map(String::length).toList();
      assertEquals(lengths.stream().sorted().toList(), lengths);
      assertTrue(parsed(found).contains("~0.75"), parsed(found));
      assertFalse(parsed(core.search("分解", "debug", "query")).contains("~0.75"));

      String section = found.section().toString();
      assertTrue(
          parsed(core.search("分解", "clir.translation", section, "debug", "query"))
              .contains("~0.75"));
      Found.assertRefused("triple, shortest", () -> core.search("分解", "clir.strategy", "best"));
    }
  }

  private static String parsed(Found found) {
    return found.response().getDebugMap().get("parsedquery").toString();
  }

  @ParameterizedTest
  @CsvSource({
    "strategies, com.example.Missing, cannot load com.example.Missing as a Strategy",
    "strategies, org.solrclir.solr.OwnClassesTest$TermBase, as a Strategy",
    "strategies, org.solrclir.select.Strategy, public constructor",
    "strategies, org.solrclir.solr.OwnClassesTest$Clashing, a name that no other strategy has",
    "candidateSources, org.solrclir.solr.OwnClassesTest$Shortest, as a CandidateSource",
    "warmUp, sometimes, takes true or false for warmUp",
    "strategy, org.solrclir.solr.OwnClassesTest$Shortest, has no setting 'strategy'"
  })
  void aBadSettingIsRefused(String key, String value, String cause, @TempDir Path home)
      throws IOException {
    ClirQParserPlugin plugin = new ClirQParserPlugin();
    try (SolrResourceLoader loader = new SolrResourceLoader(home)) {
      Found.assertRefused(
          cause,
          () -> {
            plugin.init(new NamedList<>(Map.of(key, value)));
            plugin.inform(loader);
          });
    }
  }
}
