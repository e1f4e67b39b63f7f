package org.solrclir.dictionaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.TraditionalScript;
import org.solrclir.internal.segment.Tokens;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

class BundledLexiconTest {
  private final LayeredLexicon lexicon = LayeredLexicon.bundled();

  private List<String> senses(Language from, String term, Region region) {
    return lexicon.senses(from, term, region).stream().map(Sense::text).toList();
  }

  private List<String> english(String term) {
    return senses(Language.CHINESE, term, Region.ANY);
  }

  @Test
  void isWholeSmallAndShared() {
    assertTrue(lexicon.compiled().size(Language.CHINESE) > 700_000);
    assertTrue(lexicon.compiled().size(Language.ENGLISH) > 700_000);
    assertTrue(lexicon.compiled().bytesUsed() < 64 << 20);
    assertSame(lexicon.compiled(), CompiledLexicon.bundled());
  }

  @Test
  void worksInBothDirections() {
    assertEquals("bank", english("銀行").get(0));
    assertEquals("银行", senses(Language.ENGLISH, "Bank", Region.ANY).get(0));
    assertEquals(Optional.of("yin2 hang2"), lexicon.compiled().lookUp(Annex.PINYIN, "银行"));
  }

  @Test
  void aCrossReferenceIsNoSearchTerm() {
    assertEquals("peak", english("峯").get(0));
    for (String word : List.of("峯", "单", "个", "北大", "一点儿", "书", "髮")) {
      assertFalse(english(word).isEmpty(), word);
      english(word)
          .forEach(
              sense ->
                  assertFalse(
                      sense.matches("(?i).*\\b(variant|see|CL|abbr|surname|pr)\\b.*"), sense));
    }
  }

  @Test
  void traditionalKeepsWhatSimplifiedMerges() {
    assertEquals("hair", english("髮").get(0));
    assertFalse(english("發").contains("hair"));
  }

  @ParameterizedTest
  @CsvSource({"taxi, 计程车 計程車 出租车 的士", "software, 软件 軟體", "laser, 激光 雷射", "Bush, 布什 布希 布殊"})
  void theRegionsWordsAgree(String english, String words) {
    for (String word : words.split(" ")) {
      assertEquals(english, english(word).get(0), word);
    }
  }

  @Test
  void aRegionFavoursItsSenses() {
    assertTrue(
        senses(Language.CHINESE, "行程", Region.TW).indexOf("process")
            < senses(Language.CHINESE, "行程", Region.CN).indexOf("process"));
    assertEquals("program", senses(Language.CHINESE, "程式", Region.TW).get(0));
  }

  private static Analyzer analyzer(Path folder, String... arguments) throws IOException {
    return CustomAnalyzer.builder(folder).withTokenizer("clirChinese", arguments).build();
  }

  private static String askedPin(Path folder) {
    return assertThrows(
            IllegalArgumentException.class, () -> analyzer(folder, "lexicon", "terms.tsv"))
        .getMessage()
        .split("\"")[1];
  }

  @Test
  void anEditThatWouldCutIndexedTextOtherwiseIsRefused(@TempDir Path folder) throws IOException {
    Path terms = Files.writeString(folder.resolve("terms.tsv"), "竹熊\tpanda\n");
    String pin = askedPin(folder);
    Files.writeString(terms, "竹熊\tgiant panda\n");
    analyzer(folder, "lexicon", "terms.tsv", "pin", pin).close();
    Files.writeString(terms, "竹熊\tpanda\n竹熊馆\tpanda house\n");
    String refusal =
        assertThrows(
                IllegalArgumentException.class,
                () -> analyzer(folder, "lexicon", "terms.tsv", "pin", pin))
            .getMessage();
    assertTrue(refusal.contains("reindex"), refusal);
  }

  /** Users' indexes were cut by these words. New words need a new mode, beside the old ones. */
  @Test
  void theBundledSegmentationNeverChanges(@TempDir Path folder) throws IOException {
    try (Analyzer analyzer = analyzer(folder, "pin", "d510af82", "subwords", "true")) {
      assertEquals(
          List.of("信息检索", "信", "信息", "息", "检", "检索", "索"),
          Tokens.terms(analyzer.tokenStream("text", "信息檢索")));
    }
  }

  @Test
  void writesTraditionalByWord() {
    assertEquals("發現頭髮很乾淨，皇后在後面 ok", TraditionalScript.of("发现头发很干净，皇后在后面 ok", lexicon.compiled()));
  }

  @Test
  void theTokenizerIsFoundByNameAndKeepsUsersWordsWhole(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("terms.tsv"), "C#语言\tC# language\n");
    try (Analyzer analyzer = analyzer(folder, "lexicon", "terms.tsv", "pin", askedPin(folder))) {
      assertEquals(
          List.of("乾隆", "的", "头发", "很", "干燥", "c#语言", "奇异", "值"),
          Tokens.terms(analyzer.tokenStream("text", "乾隆的頭髮很乾燥，C#語言。奇異値")));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"银行", "图灵", "机器", "熊猫", "软件", "数据", "中文", "检索", "机器翻译"})
  void evenOneWordIsToldApartInGb18030AndBig5(String word) throws IOException {
    Map<String, String> traditional =
        Map.of(
            "银行", "銀行", "图灵", "圖靈", "机器", "機器", "熊猫", "熊貓", "软件", "軟件", "数据", "數據", "检索", "檢索",
            "机器翻译", "機器翻譯");
    for (Map.Entry<String, String> file :
        Map.of("GB18030", word, "Big5", traditional.getOrDefault(word, word)).entrySet()) {
      String row = file.getValue() + "\tsomething";
      byte[] bytes = row.getBytes(Charset.forName(file.getKey()));
      assertEquals(
          row,
          lexicon.compiled().decoder().open(new ByteArrayInputStream(bytes), "row").readLine());
    }
  }
}
