package org.solrclir.internal.scoring;

import com.carrotsearch.randomizedtesting.annotations.Seed;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.SynonymQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.search.similarities.ClassicSimilarity;
import org.apache.lucene.search.similarities.PerFieldSimilarityWrapper;
import org.apache.lucene.search.similarities.Similarity;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.tests.search.CheckHits;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.IOUtils;
import org.junit.AfterClass;
import org.junit.BeforeClass;

/** Compares it with the plain query, on an index with deletions and segments of several windows. */
@Seed("C11A")
public class WindowedQueryTest extends LuceneTestCase {
  private static final List<String> FIELDS =
      List.of("text", "text", "title", "noNorms", "classic", "absent");
  private static final Similarity SIMILARITY =
      new PerFieldSimilarityWrapper() {
        @Override
        public Similarity get(String field) {
          return field.equals("classic") ? new ClassicSimilarity() : new BM25Similarity();
        }
      };

  private static IndexReader reader;
  private static IndexReader small;

  @BeforeClass
  public static void index() throws IOException {
    reader = index("w30", 9000, 1, 4096, 300, 40);
    // QueryUtils expects no deleted documents.
    small = index("none", 120, 1, 60);
  }

  @AfterClass
  public static void close() throws IOException {
    IOUtils.close(reader, small);
    reader = null;
    small = null;
  }

  private static IndexReader index(String deleted, int... segments) throws IOException {
    FieldType noNorms = new FieldType(TextField.TYPE_NOT_STORED);
    noNorms.setOmitNorms(true);
    IndexWriterConfig config =
        new IndexWriterConfig(new WhitespaceAnalyzer())
            .setSimilarity(SIMILARITY)
            .setMergePolicy(NoMergePolicy.INSTANCE);
    try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), config)) {
      for (int size : segments) {
        for (int i = 0; i < size; i++) {
          Document doc = new Document();
          doc.add(new TextField("text", words(20), Field.Store.NO));
          doc.add(new TextField("classic", words(4), Field.Store.NO));
          doc.add(new Field("noNorms", words(6), noNorms));
          if (size > 50 && random().nextBoolean()) {
            doc.add(new TextField("title", words(3), Field.Store.NO));
          }
          doc.add(new StringField("lot", "" + random().nextInt(2000), Field.Store.NO));
          writer.addDocument(doc);
        }
        writer.flush();
      }
      writer.deleteDocuments(new Term("text", deleted));
      return DirectoryReader.open(writer);
    }
  }

  /** A few words are common and most are rare, as in real text. */
  private static String word() {
    return "w" + (int) Math.pow(80, random().nextDouble());
  }

  private static String words(int most) {
    return Stream.generate(WindowedQueryTest::word)
        .limit(1 + random().nextInt(most))
        .collect(Collectors.joining(" "));
  }

  private static Query leaf() {
    String field = FIELDS.get(random().nextInt(FIELDS.size()));
    Term term = new Term(field, word());
    return switch (random().nextInt(20)) {
      case 0 -> new PrefixQuery(term);
      case 1 ->
          new SynonymQuery.Builder(field)
              .addTerm(term)
              .addTerm(new Term(field, "w0" + word()))
              .addTerm(new Term(field, "w79"))
              .build();
      case 2, 3, 4, 5 ->
          new PhraseQuery(random().nextInt(3), field, (word() + " " + words(2)).split(" "));
      default -> new TermQuery(term);
    };
  }

  private static Query tree(int depth) {
    Query query;
    if (depth == 0 || random().nextInt(6) == 0) {
      query = leaf();
    } else if (random().nextBoolean()) {
      query = new DisjunctionMaxQuery(trees(depth - 1), random().nextInt(4) / 3f);
    } else {
      boolean any = random().nextBoolean();
      BooleanQuery.Builder bool =
          new BooleanQuery.Builder()
              .setMinimumNumberShouldMatch(any ? random().nextInt(3) : random().nextInt(5) / 4);
      trees(depth - 1)
          .forEach(
              clause ->
                  bool.add(
                      clause,
                      any || random().nextBoolean()
                          ? Occur.SHOULD
                          : Occur.values()[random().nextInt(4)]));
      query = bool.build();
    }
    return random().nextBoolean() ? query : new BoostQuery(query, random().nextInt(30) / 10f);
  }

  private static List<Query> trees(int depth) {
    return Stream.generate(() -> tree(depth)).limit(1 + random().nextInt(4)).toList();
  }

  private static Query filtered(Query query, Query filter) {
    return new BooleanQuery.Builder().add(query, Occur.MUST).add(filter, Occur.FILTER).build();
  }

  private static Query query() {
    return random().nextBoolean() ? tree(3) : filtered(tree(3), tree(2));
  }

  private static IndexSearcher searcher(IndexReader index, ExecutorService threads) {
    IndexSearcher searcher =
        new IndexSearcher(index, threads) {
          @Override
          protected LeafSlice[] slices(List<LeafReaderContext> leaves) {
            return slices(leaves, 1, 1);
          }
        };
    searcher.setSimilarity(SIMILARITY);
    searcher.setQueryCache(null);
    return searcher;
  }

  private static TopDocs top(IndexSearcher searcher, Query query, int hits, int counted)
      throws IOException {
    return searcher.search(query, new TopScoreDocCollectorManager(hits, null, counted));
  }

  private static void assertSameHits(Query query, TopDocs expected, TopDocs actual) {
    assertEquals(
        query.toString(), Arrays.toString(expected.scoreDocs), Arrays.toString(actual.scoreDocs));
  }

  public void testGivesEveryHitItsScore() throws IOException {
    IndexSearcher searcher = searcher(reader, null);
    for (int i = 0; i < 150; i++) {
      Query query = query();
      int all = reader.maxDoc();
      TopDocs plain = top(searcher, query, all, Integer.MAX_VALUE);
      assertSameHits(query, plain, top(searcher, new WindowedQuery(query), all, Integer.MAX_VALUE));
      assertEquals(plain.totalHits.value, searcher.count(new WindowedQuery(query)));
    }
  }

  public void testFindsTheTopHitsInThreadsAndUnderFilters() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      long visited = 0;
      long matching = 0;
      for (int i = 0; i < 400; i++) {
        IndexSearcher searcher = searcher(reader, i % 2 == 0 ? null : threads);
        Query query = query();
        Query filter =
            List.of(new MatchAllDocsQuery(), leaf(), new TermQuery(new Term("lot", "" + i)))
                .get(i % 3);
        TopDocs plain = top(searcher, filtered(query, filter), 10, Integer.MAX_VALUE);
        Query windowed = filtered(new WindowedQuery(query, () -> 10), filter);
        TopDocs counted = top(searcher, windowed, 10, Integer.MAX_VALUE);
        TopDocs skipped = top(searcher, windowed, 10, 10);
        assertSameHits(query, plain, counted);
        assertSameHits(query, plain, skipped);
        assertEquals(plain.totalHits, counted.totalHits);
        visited += skipped.totalHits.value;
        matching += plain.totalHits.value;
      }
      assertTrue(visited + " of " + matching, visited < 0.8 * matching);
    } finally {
      threads.shutdown();
      assertTrue(threads.awaitTermination(1, TimeUnit.MINUTES));
    }
  }

  public void testLeavesTheScoresOfOtherHitsUnfinished() throws IOException {
    IndexSearcher searcher = searcher(reader, null);
    Query query =
        new DisjunctionMaxQuery(
            List.of(new TermQuery(new Term("text", "w1")), new TermQuery(new Term("text", "w40"))),
            0);
    int all = reader.maxDoc();
    ScoreDoc[] plain = top(searcher, query, all, Integer.MAX_VALUE).scoreDocs;
    ScoreDoc[] windowed =
        top(searcher, new WindowedQuery(query, () -> 5), all, Integer.MAX_VALUE).scoreDocs;
    assertEquals(
        Arrays.toString(Arrays.copyOf(plain, 5)), Arrays.toString(Arrays.copyOf(windowed, 5)));
    assertNotEquals(Arrays.toString(plain), Arrays.toString(windowed));
  }

  public void testKeepsLucenesContracts() throws IOException {
    IndexSearcher searcher = searcher(small, null);
    for (int i = 0; i < 40; i++) {
      Query query = new WindowedQuery(query());
      // QueryUtils.check would also go into the details of Lucene's own explanations, which fail it
      // for some clauses that score 0.
      QueryUtils.check(query);
      QueryUtils.checkFirstSkipTo(query, searcher);
      QueryUtils.checkSkipTo(query, searcher);
      QueryUtils.checkBulkScorerSkipTo(random(), query, searcher);
      QueryUtils.checkCount(query, searcher);
      CheckHits.checkTopScores(random(), query, searcher);
      CheckHits.checkExplanations(query, "text", searcher);
      CheckHits.checkMatches(query, searcher);
    }
  }

  public void testIsEqualAsItsQueryIs() {
    Query query = new TermQuery(new Term("text", "a"));
    QueryUtils.checkEqual(new WindowedQuery(query), new WindowedQuery(query, () -> 10));
    QueryUtils.checkUnequal(new WindowedQuery(query), new WindowedQuery(new BoostQuery(query, 2)));
    QueryUtils.checkUnequal(new WindowedQuery(query), query);
  }
}
