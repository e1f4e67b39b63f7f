package org.solrclir.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.solrclir.TestLexicons;
import org.solrclir.internal.query.ClauseBudget;
import org.solrclir.model.Candidate;
import org.solrclir.model.Evidence;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;

/** In plain Lucene too, only confident translations make a document match. */
class ConfidentMatchingTest {
  private IndexReader reader;
  private TranslationQueryBuilder builder;

  @BeforeEach
  void index() throws IOException {
    reader =
        TestLexicons.index(new EnglishAnalyzer(), "case for a phone", "phone", "case", "red shell");
    builder = new TranslationQueryBuilder(reader, TestLexicons.fields());
  }

  /** So many words, each with a weak translation and a lighter one of two words. */
  private static Translation translation(int words, Double weak, Double strong) {
    List<Candidate> candidates =
        List.of(
            new Candidate("phone", 0.6, Origin.DICTIONARY, Evidence.NONE, weak),
            new Candidate("phone case", 0.4, Origin.DICTIONARY, Evidence.NONE, strong));
    return new Translation(
        "壳".repeat(words),
        Language.of("zh"),
        Language.of("en"),
        "weighted",
        IntStream.range(0, words).mapToObj(i -> new Segment("壳", i, i + 1, 1, candidates)).toList(),
        List.of(new Phrase("red shell", 0, 1, 1)),
        List.of());
  }

  private Map<Integer, Float> scores(Query query) throws IOException {
    return Arrays.stream(new IndexSearcher(reader).search(query, 10).scoreDocs)
        .collect(Collectors.toMap(hit -> hit.doc, hit -> hit.score));
  }

  @Test
  void aHitHasTheScoreThatItWouldHaveWithoutConfidences() throws IOException {
    Map<Integer, Float> loose = scores(builder.build(translation(1, null, null)));
    assertEquals(Set.of(0, 1, 2, 3), loose.keySet());
    assertEquals(Map.of(0, loose.get(0)), scores(builder.build(translation(1, 0.0, 0.9))));
  }

  @Test
  void theLineMoves() throws IOException {
    Translation translation = translation(1, 0.0, 0.9);
    assertEquals(Set.of(0, 1), scores(builder.withMinConfidence(0).build(translation)).keySet());
    assertEquals(Map.of(), scores(builder.withMinConfidence(1).build(translation)));
    assertThrows(IllegalArgumentException.class, () -> builder.withMinConfidence(Double.NaN));
  }

  @Test
  void pruningKeepsTheConfidentTranslationAndAtLastDoesWithoutTheFilter() throws IOException {
    for (int words : new int[] {400, IndexSearcher.getMaxClauseCount() / 2}) {
      Query query = builder.build(translation(words, 0.0, 0.9));
      assertTrue(ClauseBudget.leaves(query) <= IndexSearcher.getMaxClauseCount());
      assertEquals(Set.of(0), scores(query).keySet());
    }
    assertThrows(
        IndexSearcher.TooManyClauses.class, () -> builder.build(translation(600, 0.0, 0.9)));
  }
}
