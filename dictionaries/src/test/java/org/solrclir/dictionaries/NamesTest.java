package org.solrclir.dictionaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.names.Transliteration;
import org.solrclir.model.Candidate;
import org.solrclir.model.Origin;
import org.solrclir.model.Segment;
import org.solrclir.translate.Translator;

/** Names, with the bundled model and an index that stems but does not fold accents. */
class NamesTest {
  private static final List<String> DOCUMENTS =
      List.of(
          "Alan Turing",
          "Bush",
          "Reagan",
          "Kowalczyk",
          "Brzeziński",
          "Tokat",
          "Hemmingsley",
          "Wang Hsiao-ming",
          "Zhiqiang Chen",
          "mason",
          "ailanthus",
          "riverbank",
          "Lyon",
          "Goldenson",
          "Shan and Shannon, a single male, a letter",
          "homing waves",
          "a cook",
          "a song",
          "use the key immediately");

  private static DirectoryReader reader;

  @BeforeAll
  static void index() throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer =
        new IndexWriter(directory, new IndexWriterConfig(new EnglishAnalyzer()))) {
      for (String text : DOCUMENTS) {
        writer.addDocument(List.of(new TextField("text", text, Field.Store.NO)));
      }
    }
    reader = DirectoryReader.open(directory);
  }

  @AfterAll
  static void close() throws IOException {
    reader.close();
  }

  private static Corpus corpus() {
    return new IndexCorpus(reader, List.of(new SearchField("text", 1, new EnglishAnalyzer())));
  }

  private static List<Segment> translate(String query, Corpus corpus) throws IOException {
    return new Translator(LayeredLexicon.bundled())
        .translate(query, new CorpusStatistics(corpus))
        .segments();
  }

  @ParameterizedTest
  @CsvSource({
    "艾伦·图灵, Alan Turing",
    "艾伦图灵, Alan Turing",
    "艾伦•图灵, Alan Turing",
    "布什, Bush",
    "布希, Bush",
    "布殊, Bush",
    "里根, Reagan",
    "雷根, Reagan",
    "列根, Reagan",
    "科瓦爾奇克, Kowalczyk",
    "布熱津斯基, Brzeziński",
    "托卡特省, Tokat",
    "海明斯利, Hemmingsley",
    "王小明, Wang Hsiao-ming",
    "陈志强, Zhiqiang Chen"
  })
  void aNameIsSpelledAsTheIndexHasIt(String query, String name) throws IOException {
    String best =
        translate(query, corpus()).stream()
            .map(segment -> segment.candidates().get(0).text())
            .collect(Collectors.joining(" "));
    assertTrue(best.startsWith(name), best);
  }

  @Test
  void aCompanysNameMixesSoundMeaningAndAGenericEnding() throws IOException {
    List<Segment> words = new Shop("Halvorsen Energy Group").translate("哈尔沃森能源集团").segments();
    assertEquals(
        List.of("Halvorsen", "energy", "group"),
        words.stream().map(word -> word.candidates().get(0).text()).toList());
    assertEquals(Origin.NAME, words.get(0).candidates().get(0).origin());
  }

  @Test
  void aForeignNameMayStartLikeAChineseOne() throws IOException {
    List<Segment> words = translate("依照高登森的合併計畫", corpus());
    assertEquals("Goldenson", words.get(0).candidates().get(0).text(), words.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"张伟华", "王小明的论文", "单雄信是谁"})
  void aChineseNameIsNotMatchedBySound(String query) throws IOException {
    for (Segment segment : translate(query, corpus())) {
      assertTrue(
          segment.candidates().stream().noneMatch(c -> c.text().matches("Wave|Homing|Shannon.*")),
          segment.toString());
    }
  }

  @Test
  void aSurnameHasItsOwnReadingWhateverTheIndexHas() throws IOException {
    for (Corpus corpus : List.of(Corpus.NONE, corpus())) {
      Candidate best = translate("单雄信", corpus).get(0).candidates().get(0);
      assertEquals("Shan Xiongxin", best.text());
      assertEquals(Origin.NAME, best.origin());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"马上", "可以马上利用", "和钢人队比赛", "高并发", "河岸的银行", "轻松和安全", "程式庫嘅工具"})
  void ordinaryWordsStayWords(String query) throws IOException {
    for (Segment segment : translate(query, corpus())) {
      assertTrue(
          segment.candidates().stream().noneMatch(c -> c.origin() == Origin.NAME),
          segment.toString());
    }
  }

  @Test
  void theModelTellsPairsFromStrangers() {
    Transliteration model = Transliteration.of(CompiledLexicon.bundled());
    assertTrue(model.evidence("卡塔奎", "Katakwi") > 5);
    assertTrue(model.evidence("卡塔奎", "Robinson") < 0);
    assertTrue(model.cost("罗宾逊", "Robinson") < model.cost("落冰训", "Robinson"));
    assertEquals(Double.NEGATIVE_INFINITY, model.evidence("", "Robinson"));
  }
}
