package org.solrclir.select;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.TestLexicons;
import org.solrclir.corpus.Frequency;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.corpus.Counts;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.internal.corpus.Matches;
import org.solrclir.internal.corpus.PairCounts;
import org.solrclir.internal.corpus.WordPattern;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Candidate;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;
import org.solrclir.model.Segment;

class StrategiesTest {
  /** Table 2 of Bian and Chen (2000), with n, v, a and x for its parts of speech. */
  private static final List<Choice> SINGULAR_VALUE_DECOMPOSITION =
      List.of(
          choice(0, "n:oddity", "n:singularity", "a:singular"),
          choice(1, "n:worth", "n:value"),
          choice(
              2,
              "n:analysis",
              "n:decomposition",
              "n:dissociation",
              "v:analyze",
              "v:decompose",
              "x:split up"));

  private static Choice choice(int position, String... senses) {
    List<Sense> list = new ArrayList<>();
    for (String sense : senses) {
      PartOfSpeech tag =
          Map.of('n', PartOfSpeech.NOUN, 'v', PartOfSpeech.VERB, 'a', PartOfSpeech.ADJECTIVE)
              .getOrDefault(sense.charAt(0), PartOfSpeech.UNKNOWN);
      list.add(
          new Sense(
              sense.substring(2),
              0.5 * Math.pow(0.9, list.size()),
              0.5,
              tag,
              Region.ANY,
              Origin.DICTIONARY));
    }
    return new Choice("word" + position, position, position + 1, list);
  }

  private static String select(Strategy strategy, Corpus corpus) throws IOException {
    return strategy
        .select(SINGULAR_VALUE_DECOMPOSITION, new CorpusStatistics(corpus))
        .segments()
        .stream()
        .map(
            segment ->
                segment.candidates().stream().map(Candidate::text).collect(Collectors.joining(",")))
        .collect(Collectors.joining(" "));
  }

  @Test
  void aChoiceSharesItsWeightByTheScoresAndIsNeverLeftEmpty() {
    Choice choice = SINGULAR_VALUE_DECOMPOSITION.get(2);
    Sense first = choice.senses().get(0);
    Sense second = choice.senses().get(1);
    assertEquals(
        List.of(
            new Candidate(second.text(), 0.8, second.origin()),
            new Candidate(first.text(), 0.2, first.origin())),
        choice.weigh(sense -> sense == first ? 5 : sense == second ? 20 : 0).candidates());
    assertEquals(
        List.of(new Candidate(first.text(), 1, first.origin())),
        choice.weigh(sense -> 0).candidates());
    assertThrows(IllegalArgumentException.class, () -> choice.weigh(sense -> Double.NaN));
  }

  /** A corpus in which every word is equally common, and pairs have the paper's figures. */
  private static final class PapersFigures implements Corpus {
    static final Map<String, Double> FIGURES =
        Map.of(
            "singular value",
            6.099,
            "singular analysis",
            4.225,
            "singular decomposition",
            6.669,
            "value analysis",
            1.823,
            "value decomposition",
            4.377);
    private static final long TOKENS = 1_000_000_000;
    private static final long EACH = 5_000_000;

    @Override
    public String form(String expression) {
      return expression;
    }

    @Override
    public List<Matches> match(List<WordPattern> patterns) throws IOException {
      return NONE.match(patterns);
    }

    @Override
    public List<Long> countDocuments(List<String> expressions) throws IOException {
      return NONE.countDocuments(expressions);
    }

    @Override
    public Map<String, Long> countTriples(List<String> keys) {
      return Map.of();
    }

    @Override
    public Counts count(Collection<String> expressions) {
      return new Counts(
          new Frequency(1, TOKENS),
          0,
          expressions.stream().collect(Collectors.toMap(e -> e, e -> new Frequency(1, EACH))));
    }

    @Override
    public PairCounts countPairs(List<String> expressions, int window) {
      assertEquals(3, window);
      double byChance = 2.0 * (window - 1) * EACH * EACH / TOKENS;
      Map<PairCounts.Pair, PairCounts.Tally> pairs = new HashMap<>();
      FIGURES.forEach(
          (pair, figure) -> {
            long count = Math.round(byChance * Math.pow(2, figure));
            pairs.put(
                new PairCounts.Pair(pair.split(" ")[0], pair.split(" ")[1]),
                new PairCounts.Tally(count, count, count));
          });
      return new PairCounts(
          false, expressions.stream().collect(Collectors.toMap(e -> e, e -> 1L)), pairs);
    }
  }

  @Test
  void wcoSolvesThePapersExample() throws IOException {
    assertEquals(
        "singular value decomposition", select(Strategies.named("wco"), new PapersFigures()));
    Segment singular =
        Strategies.named("wco")
            .select(SINGULAR_VALUE_DECOMPOSITION, new CorpusStatistics(new PapersFigures()))
            .segments()
            .get(0);
    assertEquals(6.099, singular.candidates().get(0).evidence().support().get("value"), 0.001);
    assertEquals(
        6.669, singular.candidates().get(0).evidence().support().get("decomposition"), 0.001);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "first|oddity worth analysis",
        "all|oddity,singularity,singular worth,value"
            + " analysis,decomposition,dissociation,analyze,decompose,split up",
        "frequent|singular value analyze",
        "frequent-per-pos|singularity,singular value decomposition,analyze,split up",
        "wco|oddity worth analysis",
        "decay|oddity worth analysis"
      })
  void choosesAsThePapersDoWhereNothingCooccurs(String strategy, String expected)
      throws IOException {
    String[] texts = "singular singular singularity value analyze analyze decomposition".split(" ");
    assertEquals(expected, select(Strategies.named(strategy), unstemmed(texts)));
  }

  private static Corpus unstemmed(String... texts) throws IOException {
    Analyzer analyzer = new WhitespaceAnalyzer();
    return new IndexCorpus(
        TestLexicons.index(analyzer, texts), List.of(new SearchField("text", 1, analyzer)));
  }

  @Test
  void decayPrefersTheCloserPair() throws IOException {
    String far = "value x x x x analysis";
    Corpus corpus = unstemmed(far, far, far, "value decomposition", "y ".repeat(2000));
    assertEquals("oddity value decomposition", select(Strategies.named("decay"), corpus));
    assertEquals("oddity value analysis", select(Strategies.named("decay", 0), corpus));
  }

  @Test
  void weightedKeepsSeveralAndLetsContextLead() throws IOException {
    String phrase = "singular value decomposition";
    Corpus corpus =
        unstemmed(phrase, phrase, phrase, "analysis", "analysis", "analysis", "y ".repeat(500));
    assertEquals("singular value decomposition,analysis", select(Strategies.WEIGHTED, corpus));
  }
}
