package org.solrclir.solr.internal.translation;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solrclir.corpus.SearchField;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Translation;
import org.solrclir.query.TranslationQueryBuilder;
import org.solrclir.solr.internal.json.Json;
import org.solrclir.solr.internal.section.SectionWriter;
import org.solrclir.translate.Translator;

/**
 * Loads the lexicon, its tables and the classes that a first query would wait for. All of these are
 * shared by the JVM, so it runs sample queries on an index of its own and touches no core.
 */
public final class WarmUp {
  private static final Logger LOG = LoggerFactory.getLogger(MethodHandles.lookup().lookupClass());

  private static final String FIELD = "text";
  private static final String DOCUMENT =
      "Kowalski said that the bank raised its interest rate. Headphones. 科瓦尔斯基说银行提高了利率。耳机。";

  /** Between them they have words, phrases, names, numbers, a typo and pinyin, both ways. */
  private static final List<String> QUERIES =
      List.of(
          "科瓦尔斯基和王小明说銀行在2020年提高了利率",
          "男士蓝牙耳击 500克",
          "lanya erji",
          "Did Kowalsky and Wang Xiaoming raise the interest rates of banks in May 2020?");

  private static boolean started;

  private WarmUp() {}

  /** Returns when the JVM has been warmed up, by this call or another. A failure is only logged. */
  public static synchronized void once() {
    if (!started) {
      started = true;
      try {
        run();
      } catch (IOException | RuntimeException | LinkageError e) {
        LOG.warn("The clir query parser could not warm up", e);
      }
    }
  }

  /** Searches for each sample query, and returns the translations. */
  static List<Translation> run() throws IOException {
    try (Analyzer analyzer = new StandardAnalyzer();
        Directory directory = new ByteBuffersDirectory()) {
      IndexWriterConfig config =
          new IndexWriterConfig(analyzer).setMergeScheduler(new SerialMergeScheduler());
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        writer.addDocument(List.of(new TextField(FIELD, DOCUMENT, Field.Store.NO)));
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        return search(reader, List.of(new SearchField(FIELD, analyzer)));
      }
    }
  }

  private static List<Translation> search(DirectoryReader reader, List<SearchField> fields)
      throws IOException {
    Translator translator = new Translator(Lexicon.bundled());
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    List<Translation> translations = new ArrayList<>();
    for (String query : QUERIES) {
      Translation translation = translator.translate(query, Statistics.of(reader, fields));
      searcher.search(new TranslationQueryBuilder(reader, fields).build(translation), 1);
      Json.parameter(SectionWriter.FOR_SHARDS.write(translation));
      translations.add(translation);
    }
    return translations;
  }
}
