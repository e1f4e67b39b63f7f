package org.solrclir.internal.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.search.similarities.ClassicSimilarity;
import org.junit.jupiter.api.Test;
import org.solrclir.TestLexicons;

class ScreenedQueryTest {
  private final Random random = new Random(1);

  /** A few words are common and most are rare, as in real text. */
  private String word() {
    return "w" + (int) Math.pow(60, random.nextDouble());
  }

  private Query alternative() {
    Query query =
        random.nextInt(4) == 0
            ? new PhraseQuery(
                random.nextInt(2),
                "text",
                Stream.generate(this::word).limit(2 + random.nextInt(2)).toArray(String[]::new))
            : new TermQuery(new Term("text", word()));
    return new BoostQuery(query, 0.1f + random.nextFloat());
  }

  private Query query() {
    BooleanQuery.Builder words = new BooleanQuery.Builder();
    for (int left = 1 + random.nextInt(5); left > 0; left--) {
      List<Query> alternatives =
          Stream.generate(this::alternative).limit(1 + random.nextInt(4)).toList();
      words.add(
          new DisjunctionMaxQuery(alternatives, random.nextInt(3) / 2f),
          BooleanClause.Occur.SHOULD);
    }
    return words.build();
  }

  private Query filtered(Query query) {
    return new BooleanQuery.Builder()
        .add(query, BooleanClause.Occur.MUST)
        .add(query(), BooleanClause.Occur.FILTER)
        .build();
  }

  @Test
  void findsTheTopHitsOfAFullSearchAmongFewerDocuments() throws IOException {
    String[] texts =
        Stream.generate(
                () ->
                    Stream.generate(this::word)
                        .limit(1 + random.nextInt(20))
                        .collect(Collectors.joining(" ")))
            .limit(3000)
            .toArray(String[]::new);
    IndexSearcher searcher = new IndexSearcher(TestLexicons.index(new WhitespaceAnalyzer(), texts));
    long scored = 0;
    long matching = 0;
    for (int i = 0; i < 1000; i++) {
      Query query = i % 2 == 0 ? query() : filtered(query());
      TopDocs full =
          searcher.search(query, new TopScoreDocCollectorManager(10, null, Integer.MAX_VALUE));
      TopDocs screened =
          searcher.search(new ScreenedQuery(query), new TopScoreDocCollectorManager(10, null, 10));
      assertEquals(
          Arrays.toString(full.scoreDocs), Arrays.toString(screened.scoreDocs), query.toString());
      scored += screened.totalHits.value;
      matching += full.totalHits.value;
    }
    assertTrue(scored < matching / 2, scored + " of " + matching);
  }

  @Test
  void boundsOnlyWhatItCan() {
    Query near = new PhraseQuery(1, "text", "a", "b");
    assertTrue(ScoreBound.of(near, new BM25Similarity()).isPresent());
    assertTrue(ScoreBound.of(near, new ClassicSimilarity()).isEmpty());
    assertTrue(ScoreBound.of(new PhraseQuery(2, "text", "a", "b"), new BM25Similarity()).isEmpty());
  }

  @Test
  void boundsAFilteredDisjunctionAsLuceneRewritesIt() throws IOException {
    IndexSearcher searcher = new IndexSearcher(TestLexicons.index(new WhitespaceAnalyzer(), "w1"));
    for (int i = 0; i < 20; i++) {
      Query rewritten = searcher.rewrite(filtered(query()));
      assertTrue(ScoreBound.of(rewritten, new BM25Similarity()).isPresent(), rewritten.toString());
    }
  }

  @Test
  void isEqualAsItsQueryIs() {
    Query query = query();
    assertEquals(Set.of(new ScreenedQuery(query)), Set.of(new ScreenedQuery(query)));
    assertNotEquals(new ScreenedQuery(query), new ScreenedQuery(query()));
    assertNotEquals(new ScreenedQuery(query), query);
  }
}
