package org.solrclir.internal.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;
import org.solrclir.TestLexicons;
import org.solrclir.corpus.Frequency;
import org.solrclir.corpus.SearchField;

class CorpusCachesTest {
  private static final Analyzer WORDS = new WhitespaceAnalyzer();

  private static IndexCorpus corpus(IndexReader reader) {
    return new IndexCorpus(reader, List.of(new SearchField("text", WORDS)));
  }

  private static WordPattern exactly(String word) {
    return new WordPattern(List.of(Map.of(word, 0f)), 9, 0);
  }

  @Test
  void countsAndNamesFollowCommitsDeletionsAndMerges() throws IOException {
    Random random = new Random(1);
    List<String> words =
        Stream.generate(
                () ->
                    random
                        .ints(1 + random.nextInt(5), 'a', 'd')
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()))
            .distinct()
            .limit(80)
            .toList();
    List<WordPattern> patterns = words.stream().map(CorpusCachesTest::exactly).toList();
    Map<String, String> live = new HashMap<>();
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(WORDS))) {
      DirectoryReader reader = DirectoryReader.open(writer);
      for (int commit = 0; commit < 30; commit++) {
        for (int left = commit == 0 ? 40 : 4; left > 0; left--) {
          String id = "" + random.nextInt(100);
          live.put(id, words.get(random.nextInt(words.size())));
          writer.updateDocument(
              new Term("id", id),
              List.of(
                  new StringField("id", id, Field.Store.NO),
                  new TextField("text", live.get(id), Field.Store.NO)));
        }
        if (commit == 20) {
          writer.forceMerge(1);
        }
        try (DirectoryReader previous = reader) {
          reader = DirectoryReader.openIfChanged(previous);
        }
        Map<String, Frequency> expected = new HashMap<>();
        live.values().forEach(word -> expected.merge(word, new Frequency(1, 1), Frequency::plus));
        assertEquals(expected, corpus(reader).count(words).frequencies());
        assertEquals(
            words.stream().map(w -> expected.containsKey(w) ? Set.of(w) : Set.of()).toList(),
            corpus(reader).match(patterns).stream().map(m -> m.costs().keySet()).toList());
      }
      reader.close();
    }
  }

  @Test
  void aSegmentIsNotReadAgainAfterACommit() throws IOException {
    AtomicInteger reads = new AtomicInteger();
    try (DirectoryReader old = TestLexicons.index(WORDS, "a", "a", "b");
        DirectoryReader added = TestLexicons.index(WORDS, "a")) {
      LeafReader watched =
          new FilterLeafReader(old.leaves().get(0).reader()) {
            @Override
            public Terms terms(String field) throws IOException {
              reads.incrementAndGet();
              return super.terms(field);
            }

            @Override
            public CacheHelper getCoreCacheHelper() {
              return in.getCoreCacheHelper();
            }

            @Override
            public CacheHelper getReaderCacheHelper() {
              return in.getReaderCacheHelper();
            }
          };
      Term term = new Term("text", "a");
      assertEquals(2, new TermCounter(watched).count(term).documents());
      assertTrue(reads.getAndSet(0) > 0);
      assertEquals(3, new TermCounter(new MultiReader(watched, added)).count(term).documents());
      assertEquals(0, reads.get());
    }
  }

  @Test
  void aClosedIndexLeavesNothing() throws IOException {
    Map<String, Long> before = bytes();
    try (DirectoryReader reader = TestLexicons.index(WORDS, "ab cd")) {
      corpus(reader).count(List.of("ab cd"));
      corpus(reader).match(List.of(exactly("ab")));
      bytes().forEach((name, bytes) -> assertTrue(bytes > before.get(name), name));
    }
    assertEquals(before, bytes());
  }

  private static Map<String, Long> bytes() {
    return Stream.of("counts", "termFilters", "positions", "prefixes")
        .collect(
            Collectors.toMap(name -> name, name -> CorpusCaches.bytes().get(name).getAsLong()));
  }

  @Test
  void aFilterHasEveryTermAndFewOthers() throws IOException {
    String text = IntStream.range(0, 5000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
    try (DirectoryReader reader = TestLexicons.index(WORDS, text)) {
      TermFilter filter = TermFilter.of(reader.leaves().get(0).reader(), "text");
      int others = 0;
      for (int i = 0; i < 5000; i++) {
        assertTrue(filter.mayHave(TermFilter.hash(new BytesRef("w" + i))));
        others += filter.mayHave(TermFilter.hash(new BytesRef("x" + i))) ? 1 : 0;
      }
      assertTrue(others < 100, others + " false positives");
    }
  }

  @Test
  void fieldsShareAnalysesOnlyIfTheirAnalyzerTreatsThemAlike() {
    Analyzer perField = new PerFieldAnalyzerWrapper(WORDS, Map.of("stems", new EnglishAnalyzer()));
    List<Term> terms = new ArrayList<>();
    for (SearchField field :
        List.of(
            new SearchField("words", perField),
            new SearchField("stems", perField),
            new SearchField("f", WORDS),
            new SearchField("g", WORDS))) {
      terms.addAll(new FieldAnalyses(field).of("banks").terms());
    }
    assertEquals("[words:banks, stems:bank, f:banks, g:banks]", terms.toString());
  }

  @Test
  void analysesAreBoundedForEachAnalyzerAndInAll() {
    AnalyzerCache<Integer, String> cache = new AnalyzerCache<>(1000, (key, value) -> 100);
    IntStream.range(0, 100).forEach(key -> cache.of(WORDS).put(key, "value"));
    assertEquals(1000, cache.bytes());
    List<WhitespaceAnalyzer> many = Stream.generate(WhitespaceAnalyzer::new).limit(100).toList();
    for (Analyzer analyzer : many) {
      IntStream.range(0, 20).forEach(key -> cache.of(analyzer).put(key, "value"));
    }
    assertTrue(cache.bytes() <= 1000 * AnalyzerCache.MAX_ANALYZERS);
    many.forEach(Analyzer::close);
  }

  @Test
  void analysesGoWithTheirAnalyzer() throws InterruptedException {
    AnalyzerCache<String, Analysis> cache = new AnalyzerCache<>(1000, (key, value) -> 100);
    Analyzer analyzer = new EnglishAnalyzer();
    cache.of(analyzer).put("banks", Analysis.of(new SearchField("text", analyzer), "banks"));
    assertFalse(cache.of(analyzer).asMap().isEmpty());
    analyzer = null;
    for (int tries = 0; tries < 50 && cache.bytes() > 0; tries++) {
      System.gc();
      Thread.sleep(20);
    }
    assertEquals(0, cache.bytes());
  }
}
