package org.solrclir.internal.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.TestLexicons;
import org.solrclir.corpus.Associations;
import org.solrclir.corpus.Frequency;
import org.solrclir.corpus.SearchField;

class IndexCorpusTest {
  private static final Analyzer WORDS = new WhitespaceAnalyzer();
  private static final List<String> EXPRESSIONS =
      List.of("a", "b", "c", "d", "e", "z", "a b", "c c", "b a d");

  private static IndexWriter writer() throws IOException {
    return new IndexWriter(
        new ByteBuffersDirectory(),
        new IndexWriterConfig(WORDS).setMergePolicy(NoMergePolicy.INSTANCE));
  }

  private static IndexCorpus corpus(IndexReader reader, Analyzer analyzer, String... fields) {
    return new IndexCorpus(
        reader, Arrays.stream(fields).map(name -> new SearchField(name, 1, analyzer)).toList());
  }

  private static List<Integer> starts(List<String> text, String expression) {
    List<String> words = List.of(expression.split(" "));
    return IntStream.rangeClosed(0, text.size() - words.size())
        .filter(i -> text.subList(i, i + words.size()).equals(words))
        .boxed()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void agreesWithANaiveCountOnRandomIndexes(int seed) throws IOException {
    Random random = new Random(seed);
    List<List<String>> texts = new ArrayList<>();
    try (IndexWriter writer = writer()) {
      for (int id = 0; id < 60; id++) {
        Document document = new Document();
        document.add(new StringField("id", "" + id, Field.Store.NO));
        boolean deleted = random.nextInt(5) == 0;
        for (String field : List.of("f", "g")) {
          List<String> text =
              random.ints(random.nextInt(25), 'a', 'h').mapToObj(Character::toString).toList();
          document.add(new TextField(field, String.join(" ", text), Field.Store.NO));
          texts.add(deleted ? List.of() : text);
        }
        writer.addDocument(document);
        writer.deleteDocuments(new Term("id", deleted ? "" + id : "none"));
        if (random.nextInt(15) == 0) {
          writer.commit();
        }
      }
      IndexCorpus corpus = corpus(DirectoryReader.open(writer), WORDS, "f", "g");
      int window = 2 + random.nextInt(10);
      assertEquals(naiveFrequencies(texts), corpus.count(EXPRESSIONS).frequencies());
      assertEquals(naivePairs(texts, window), corpus.countPairs(EXPRESSIONS, window).pairs());
    }
  }

  private static Map<String, Frequency> naiveFrequencies(List<List<String>> texts) {
    Map<String, Frequency> frequencies = new HashMap<>();
    for (List<String> text : texts) {
      for (String expression : EXPRESSIONS) {
        if (!starts(text, expression).isEmpty()) {
          frequencies.merge(
              expression, new Frequency(1, starts(text, expression).size()), Frequency::plus);
        }
      }
    }
    return frequencies;
  }

  private static Map<PairCounts.Pair, PairCounts.Tally> naivePairs(
      List<List<String>> texts, int window) {
    Map<PairCounts.Pair, PairCounts.Tally> pairs = new HashMap<>();
    for (List<String> text : texts) {
      for (String x : EXPRESSIONS) {
        for (String y : EXPRESSIONS) {
          for (int i : starts(text, x)) {
            for (int j : starts(text, y)) {
              int distance = j - i - x.split(" ").length + 1;
              if (!x.equals(y) && distance > 0 && distance < window) {
                pairs.merge(
                    new PairCounts.Pair(x, y),
                    new PairCounts.Tally(1, distance, distance <= PairCounts.ADJACENT ? 1 : 0),
                    PairCounts.Tally::plus);
              }
            }
          }
        }
      }
    }
    return pairs;
  }

  @Test
  void usesTheFieldsOwnAnalyzer() throws IOException {
    IndexCorpus corpus =
        new IndexCorpus(
            TestLexicons.index(new EnglishAnalyzer(), "Banks and banking", "the rate of interest"),
            TestLexicons.fields());
    assertEquals(new Frequency(1, 2), corpus.count(List.of("BANK")).frequencies().get("BANK"));
    assertEquals(
        Set.of("rates of interest"),
        corpus.count(List.of("rates of interest", "rate interest")).frequencies().keySet());
    assertEquals(corpus.form("banks"), corpus.form("banking"));
    assertEquals("", corpus.form("the"));
  }

  @Test
  void followsCommits() throws IOException {
    try (IndexWriter writer = writer()) {
      for (int commits = 1; commits <= 3; commits++) {
        writer.addDocument(List.of(new TextField("f", "a b", Field.Store.NO)));
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          assertEquals(
              commits,
              corpus(reader, WORDS, "f").countPairs(EXPRESSIONS, 3).inOrder("a", "b").count());
        }
      }
    }
  }

  @Test
  void countsByDocumentWithoutPositions() throws IOException {
    FieldType type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS);
    try (IndexWriter writer = writer()) {
      for (String text : List.of("b x x x x x x a a", "a", "c", "c")) {
        writer.addDocument(List.of(new Field("f", text, type)));
      }
      Associations associations =
          new CorpusStatistics(corpus(DirectoryReader.open(writer), WORDS, "f"))
              .associations(List.of("a", "b"), 3);
      assertEquals(1, associations.count("a", "b"));
      assertEquals(1, associations.mutualInformation("a", "b"), 1e-9);
    }
  }

  @Test
  void theSentenceWindowStopsAtASentenceEnd() throws IOException {
    Analyzer marking =
        CustomAnalyzer.builder()
            .addCharFilter("clirSentenceMark")
            .withTokenizer("standard")
            .addTokenFilter("clirSentenceGap")
            .build();
    IndexCorpus corpus =
        corpus(
            TestLexicons.index(marking, "Cats chase all those mice. Dogs bark."), marking, "text");
    Associations associations =
        new CorpusStatistics(corpus)
            .associations(List.of("Cats", "mice", "Dogs"), Associations.SENTENCE);
    assertEquals(4, associations.meanDistance("Cats", "mice"));
    assertEquals(0, associations.count("mice", "Dogs"));
  }

  @Test
  void readsOnlyASampleOfCommonTermsAndScalesItUp() throws IOException {
    int documents = 10 * Sample.MAX_OCCURRENCES;
    String[] texts =
        IntStream.range(0, documents)
            .mapToObj(i -> i % 2 == 0 ? "a b" : "c d")
            .toArray(String[]::new);
    CorpusStatistics statistics =
        new CorpusStatistics(corpus(TestLexicons.index(WORDS, texts), WORDS, "text"));
    Associations associations = statistics.associations(List.of("a", "b", "a b"), 2);
    assertEquals(Sample.MAX_OCCURRENCES, associations.count("a", "b"));
    assertEquals(documents / 2.0, statistics.frequency("a b").documents(), 10);
    assertEquals(1, associations.mutualInformation("a", "b"), 0.01);
  }

  @Test
  void theCacheIsBoundedAndLetsGoOfClosedSegments() throws IOException {
    ReaderCache<Integer, String> cache = new ReaderCache<>(10_000, value -> 840);
    try (DirectoryReader reader = TestLexicons.index(WORDS, "a")) {
      for (int key = 0; key < 100; key++) {
        cache.get(reader.leaves().get(0).reader().getCoreCacheHelper(), key, () -> "value");
      }
      assertEquals(10, cache.size());
    }
    assertEquals(0, cache.size());
  }
}
