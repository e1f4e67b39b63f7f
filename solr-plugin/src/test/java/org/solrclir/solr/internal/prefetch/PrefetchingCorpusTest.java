package org.solrclir.solr.internal.prefetch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.solrclir.corpus.SearchField;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.corpus.Counts;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.internal.corpus.Matches;
import org.solrclir.internal.corpus.PairCounts;
import org.solrclir.internal.corpus.WordPattern;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

/** Translates through a counted index, against the same index asked directly. */
class PrefetchingCorpusTest {
  private static final List<String> TEXTS =
      List.of(
          "Kowalski said that the bank raised its interest rate",
          "The singular value decomposition of a matrix",
          "Bacteria break down the river bank",
          "科瓦尔斯基说银行提高了利率",
          "矩阵的奇异值分解");
  private static final List<String> WORDS =
      List.of("银行 利率 矩阵 分解 的 河岸 科瓦尔斯基 bank interest rate matrix Kowalsky yinhang".split(" "));

  private static final Translator TRANSLATOR = new Translator(Lexicon.bundled());
  private static final Analyzer ANALYZER = new StandardAnalyzer();
  private static final List<SearchField> FIELDS = List.of(new SearchField("text", ANALYZER));
  private static final Directory DIRECTORY = new ByteBuffersDirectory();
  private static DirectoryReader reader;

  @BeforeAll
  static void index() throws IOException {
    try (IndexWriter writer = new IndexWriter(DIRECTORY, new IndexWriterConfig(ANALYZER))) {
      for (String text : TEXTS) {
        writer.addDocument(List.of(new TextField("text", text, Field.Store.NO)));
      }
    }
    reader = DirectoryReader.open(DIRECTORY);
  }

  @AfterAll
  static void close() throws IOException {
    IOUtils.close(reader, DIRECTORY, ANALYZER);
  }

  @Test
  void guessesChangeNoTranslationWhetherOrNotExtraQuestionsAreAnswered() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      String query =
          random
              .ints(1 + random.nextInt(4), 0, WORDS.size())
              .mapToObj(WORDS::get)
              .collect(Collectors.joining(" "));
      assertTrue(trips(query, true) <= trips(query, false), query);
    }
  }

  @Test
  void anEnglishQueryTakesTwoTripsAndOneWordTakesOne() throws IOException {
    assertEquals(2, trips("the interest rates of banks", true));
    assertEquals(1, trips("matrix", true));
  }

  @Test
  void aLongQueryTakesATripForEachStepAndTheLongestAsksForNoPairs() throws IOException {
    assertEquals(3, trips("银行利率，".repeat(55), true));
    assertEquals(2, trips("银行利率，".repeat(Translator.MAX_QUERY_LENGTH / 5), true));
  }

  /** Checks a query's translation, and returns the round trips that it took. */
  private static int trips(String query, boolean answersExtras) throws IOException {
    Counted remote = new Counted(answersExtras);
    DryRun dryRun = new DryRun(TRANSLATOR, query, TranslationOptions.DEFAULT);
    Corpus corpus = new PrefetchingCorpus(remote, dryRun, new LastTotals(), () -> true);
    assertEquals(
        TRANSLATOR.translate(query, Statistics.of(reader, FIELDS)),
        TRANSLATOR.translate(query, new CorpusStatistics(corpus)));
    return remote.trips;
  }

  private static final class Counted implements RemoteCorpus {
    private final Corpus index = new IndexCorpus(reader, FIELDS);
    private final boolean answersExtras;
    private int trips;

    Counted(boolean answersExtras) {
      this.answersExtras = answersExtras;
    }

    private Corpus trip() {
      trips++;
      return index;
    }

    private <T> Answers<T> both(List<String> expressions, T extra) throws IOException {
      return new Answers<>(
          count(expressions), answersExtras ? Optional.of(extra) : Optional.empty());
    }

    @Override
    public Answers<List<Matches>> countAndMatch(
        List<String> expressions, List<WordPattern> patterns) throws IOException {
      return both(expressions, index.match(patterns));
    }

    @Override
    public Answers<PairCounts> countAndPair(
        List<String> expressions, List<String> paired, int window) throws IOException {
      return both(expressions, index.countPairs(paired, window));
    }

    @Override
    public String form(String expression) {
      return index.form(expression);
    }

    @Override
    public Counts count(Collection<String> expressions) throws IOException {
      return trip().count(expressions);
    }

    @Override
    public List<Long> countDocuments(List<String> expressions) throws IOException {
      return trip().countDocuments(expressions);
    }

    @Override
    public PairCounts countPairs(List<String> expressions, int window) throws IOException {
      return trip().countPairs(expressions, window);
    }

    @Override
    public List<Matches> match(List<WordPattern> patterns) throws IOException {
      return trip().match(patterns);
    }

    @Override
    public Map<String, Long> countTriples(List<String> keys) throws IOException {
      return trip().countTriples(keys);
    }
  }
}
