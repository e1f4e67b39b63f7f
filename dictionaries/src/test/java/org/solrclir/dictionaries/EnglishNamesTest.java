package org.solrclir.dictionaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.cjk.CJKAnalyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.names.Transliteration;
import org.solrclir.model.Candidate;
import org.solrclir.model.Origin;
import org.solrclir.translate.Translator;

/** English names against Chinese documents, with the bundled model. */
class EnglishNamesTest {
  private static final List<String> DOCUMENTS =
      List.of(
          "教练是科瓦尔奇克。", "他住在布蘭斯菲爾德。", "作者：王小明。", "作者：陈志强。", "泰布尔，曼尼，马克特，切尔西。", "塔尔金顿（Tarkinton）");

  private static List<Candidate> candidates(String query, Analyzer analyzer) throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
        for (String text : DOCUMENTS) {
          writer.addDocument(List.of(new TextField("text", text, Field.Store.NO)));
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        var corpus = new IndexCorpus(reader, List.of(new SearchField("text", 1, analyzer)));
        return new Translator(LayeredLexicon.bundled())
            .translate(query, new CorpusStatistics(corpus)).segments().stream()
                .flatMap(segment -> segment.candidates().stream())
                .toList();
      }
    }
  }

  private static List<String> names(String query, Analyzer analyzer) throws IOException {
    return candidates(query, analyzer).stream()
        .filter(candidate -> candidate.origin() == Origin.NAME)
        .map(Candidate::text)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "Who is Kovalchik?, 科瓦尔奇克",
    "Kovalchik's team, 科瓦尔奇克",
    "kovalchik, 科瓦尔奇克",
    "Wang Xiaoming, 王小明",
    "books by Wang Hsiao-ming, 王小明",
    "Zhiqiang Chen, 陈志强"
  })
  void aNameIsFoundWhateverTheTokenizer(String query, String chinese) throws IOException {
    Analyzer words = CustomAnalyzer.builder().withTokenizer("clirChinese").build();
    for (Analyzer analyzer : List.of(words, new CJKAnalyzer(), new StandardAnalyzer())) {
      assertEquals(Optional.of(chinese), names(query, analyzer).stream().findFirst());
    }
  }

  @Test
  void aFieldThatDoesNotFoldIsAskedInTraditionalToo() throws IOException {
    assertTrue(names("Bransfeld", new CJKAnalyzer()).contains("布蘭斯菲爾德"));
  }

  @Test
  void theEnglishWordStaysACandidate() throws IOException {
    List<String> texts =
        candidates("Tarkinton", new CJKAnalyzer()).stream().map(Candidate::text).toList();
    assertTrue(texts.containsAll(List.of("塔尔金顿", "Tarkinton")), texts.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a table for the money market", "Table", "in Celsius", "KOVALCHIK", "Zwingenberg"})
  void ordinaryWordsAcronymsAndAbsentNamesGetNoSpelling(String query) throws IOException {
    assertEquals(List.of(), names(query, new CJKAnalyzer()));
  }

  @Test
  void theLikeliestSpellingNeedsNoIndex() {
    Transliteration model = Transliteration.of(CompiledLexicon.bundled());
    assertEquals(Optional.of("马丁森"), model.likeliest("Martinson"));
    assertEquals(model.likeliest("Muller"), model.likeliest("Müller"));
    for (String none : List.of("", "42", "王", "la".repeat(13))) {
      assertEquals(Optional.empty(), model.likeliest(none));
    }
  }
}
