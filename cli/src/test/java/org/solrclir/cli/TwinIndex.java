package org.solrclir.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.solrclir.corpus.SearchField;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.collections.TestCollection;
import org.solrclir.internal.scoring.WindowedQuery;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Language;
import org.solrclir.query.TranslationQueryBuilder;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

/** A test collection's English and Chinese pages, in one Lucene index. */
final class TwinIndex implements Closeable {
  private static final Path CONFIGSET = Project.ROOT.resolve("configsets/chinese/conf");

  /** How Chinese is cut, in fields that both languages share or in fields apart. */
  enum Layout {
    OURS,
    STANDARD,
    BIGRAMS,
    OURS_APART,
    BIGRAMS_APART
  }

  /** A query, with the numbers of its page in the same language and of that page's twin. */
  record Topic(String text, int page, int twin) {}

  private final Path folder;
  private final Translator translator = new Translator(Lexicon.bundled());
  private final Map<String, Integer> english = new HashMap<>();
  private final Map<String, Integer> chinese = new HashMap<>();
  private final List<SearchField> fields = new ArrayList<>();
  private final IndexReader reader;

  TwinIndex(Path folder, Layout layout) throws IOException {
    this.folder = folder;
    boolean apart = layout == Layout.OURS_APART || layout == Layout.BIGRAMS_APART;
    Analyzer standard = analyzer(Layout.STANDARD, false);
    for (String name : List.of("title", "text")) {
      fields.add(new SearchField(name, analyzer(layout, false)));
      if (apart) {
        fields.add(new SearchField(name + "_en", standard));
      }
    }
    Analyzer indexing =
        new PerFieldAnalyzerWrapper(
            analyzer(layout, true), Map.of("title_en", standard, "text_en", standard));
    // Without merges, documents keep the numbers of their order.
    IndexWriterConfig config =
        new IndexWriterConfig(indexing).setMergePolicy(NoMergePolicy.INSTANCE);
    try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), config)) {
      add(writer, "docs.jsonl", apart ? "_en" : "", english);
      add(writer, "docs.zh-Hans.jsonl", "", chinese);
      reader = DirectoryReader.open(writer);
    }
  }

  private static Analyzer analyzer(Layout layout, boolean indexing) throws IOException {
    CustomAnalyzer.Builder chain =
        CustomAnalyzer.builder(CONFIGSET).addCharFilter("clirSentenceMark");
    if (layout == Layout.OURS || layout == Layout.OURS_APART) {
      chain
          .withTokenizer("clirChinese", "subwords", String.valueOf(indexing))
          .addTokenFilter("clirSentenceGap")
          .addTokenFilter("stop", "words", "stopwords_zh.txt");
    } else {
      chain
          .withTokenizer("standard")
          .addTokenFilter("clirSentenceGap")
          .addTokenFilter("englishPossessive")
          .addTokenFilter("lowercase");
    }
    if (layout == Layout.BIGRAMS || layout == Layout.BIGRAMS_APART) {
      chain.addTokenFilter("cjkBigram");
    }
    return chain
        .addTokenFilter("asciiFolding")
        .addTokenFilter(
            "stop",
            "format",
            "snowball",
            "words",
            "org/apache/lucene/analysis/snowball/english_stop.txt")
        .addTokenFilter("porterStem")
        .build();
  }

  private void add(IndexWriter writer, String file, String suffix, Map<String, Integer> numbers)
      throws IOException {
    ObjectMapper json = new ObjectMapper();
    for (String line : Files.readAllLines(folder.resolve(file))) {
      JsonNode page = json.readTree(line);
      numbers.put(page.get("id").asText(), english.size() + chinese.size());
      writer.addDocument(
          List.of(
              new TextField("title" + suffix, page.path("title").asText(), Field.Store.NO),
              new TextField("text" + suffix, page.path("text").asText(), Field.Store.NO)));
    }
  }

  /** A fixed sample of the topics that have one relevant page, which exists in both languages. */
  List<Topic> topics(Language language, int count) throws IOException {
    List<Topic> topics = new ArrayList<>();
    for (TestCollection.Topic topic :
        TestCollection.read(folder, folder.resolve("topics.zh-Hans.tsv"), Language.ENGLISH)
            .topics()) {
      String id = topic.grades().keySet().iterator().next();
      if (topic.grades().size() == 1 && english.containsKey(id) && chinese.containsKey(id)) {
        topics.add(
            language == Language.CHINESE
                ? new Topic(topic.text(), chinese.get(id), english.get(id))
                : new Topic(topic.monolingual(), english.get(id), chinese.get(id)));
      }
    }
    Collections.shuffle(topics, new Random(0));
    return topics.subList(0, count);
  }

  List<ScoreDoc> search(String text, TranslationOptions options, int depth) throws IOException {
    Query query =
        new TranslationQueryBuilder(reader, fields)
            .build(translator.translate(text, Statistics.of(reader, fields), options));
    return List.of(new IndexSearcher(reader).search(new WindowedQuery(query), depth).scoreDocs);
  }

  boolean isChinese(int doc) {
    return doc >= english.size();
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
