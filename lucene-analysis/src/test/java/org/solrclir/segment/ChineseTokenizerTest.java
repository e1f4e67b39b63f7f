package org.solrclir.segment;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.solrclir.TestLexicons;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.LexiconCompiler;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.segment.Tokens;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.PartOfSpeech;

/** Tests tokens and offsets, and then random text. */
public class ChineseTokenizerTest extends BaseTokenStreamTestCase {
  private static final String[] WORDS = {
    "银行", "型号", "电池", "价格", "红色", "t恤", "教程", "研究/8", "研究生/12", "生命/8", "命/12", "起源", "乾隆", "干燥"
  };

  private static Analyzer analyzer(SegmentationMode mode) {
    LexiconCompiler compiler = TestLexicons.compiler();
    compiler.addWord("乾燥", new WordList.Word("干燥", 10, PartOfSpeech.ADJECTIVE, true));
    CompiledLexicon lexicon = TestLexicons.compile(compiler, WORDS);
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        return new TokenStreamComponents(new ChineseTokenizer(new LayeredLexicon(lexicon), mode));
      }
    };
  }

  private static void check(String text, String terms, int... offsets) throws IOException {
    int[] starts = IntStream.range(0, offsets.length / 2).map(i -> offsets[2 * i]).toArray();
    int[] ends = IntStream.range(0, offsets.length / 2).map(i -> offsets[2 * i + 1]).toArray();
    try (Analyzer analyzer = analyzer(SegmentationMode.MOST_PROBABLE)) {
      assertAnalyzesTo(analyzer, text, terms.split(" "), starts, ends);
    }
  }

  public void testKeepsTheTermsOfAUsersRowsWhole() {
    Lexicon lexicon =
        new LayeredLexicon(TestLexicons.compile(WORDS))
            .with(List.of(new LexiconRow("紅色電池", "red cell", 1), new LexiconRow("电池价格", "x", 0)));
    Tokenizer tokenizer = new ChineseTokenizer(lexicon, SegmentationMode.MOST_PROBABLE);
    assertEquals(List.of("紅色电池", "电池", "价格"), Tokens.of(tokenizer, "紅色电池，电池价格"));
  }

  public void testMixedScripts() throws IOException {
    check("型号ab12电池", "型号 ab12 电池", 0, 2, 2, 6, 6, 8);
  }

  public void testLeadingLineEnds() throws IOException {
    check("\r\n银行", "银行", 2, 4);
  }

  public void testCharactersBeyondTheBasicPlane() throws IOException {
    check("𠮷😀银行", "𠮷 银行", 0, 2, 4, 6);
  }

  public void testFullWidthForms() throws IOException {
    check("ＧＰＵ２０２４价格", "gpu2024 价格", 0, 7, 7, 9);
    check("GPU2024价格", "gpu2024 价格", 0, 7, 7, 9);
  }

  public void testInvisibleCharacters() throws IOException {
    check("\uFEFF银\u200B行\u3000价格", "银行 价格", 1, 4, 5, 7);
  }

  public void testLatinLettersAndSigns() throws IOException {
    check("红色T恤", "红色 t恤", 0, 2, 2, 4);
    check("C++教程3.14", "c++ 教程 3.14", 0, 3, 3, 5, 5, 9);
    check("bt恤", "bt 恤", 0, 2, 2, 3);
  }

  public void testConvertsByWord() throws IOException {
    check("銀行乾燥乾隆", "银行 干燥 乾隆", 0, 2, 2, 4, 4, 6);
  }

  public void testModesDiffer() throws IOException {
    check("研究生命起源", "研究 生命 起源", 0, 2, 2, 4, 4, 6);
    try (Analyzer analyzer = analyzer(SegmentationMode.LONGEST_MATCH)) {
      assertAnalyzesTo(analyzer, "研究生命起源", new String[] {"研究生", "命", "起源"});
    }
  }

  public void testNoWordIsCutAtTheEndOfABuffer() throws IOException {
    int times = 5000;
    int[] offsets = IntStream.range(0, 6 * times).map(i -> (i + 1) / 2 * 2).toArray();
    check("研究生命起源".repeat(times), "研究 生命 起源 ".repeat(times), offsets);
  }

  public void testRandomText() throws IOException {
    for (SegmentationMode mode : SegmentationMode.values()) {
      try (Analyzer analyzer = analyzer(mode)) {
        checkRandomData(random(), analyzer, 500);
        checkRandomData(random(), analyzer, 10, 10_000);
      }
    }
  }

  public void testFactoryRefusesUnknownArguments() {
    for (Map<String, String> args :
        List.of(Map.of("bogus", "x"), Map.of("mode", "bogus"), Map.of("version", "bogus"))) {
      Exception refusal =
          expectThrows(
              IllegalArgumentException.class,
              () -> TokenizerFactory.forName("clirChinese", new HashMap<>(args)));
      assertTrue(refusal.getMessage(), refusal.getMessage().contains("bogus"));
    }
  }

  public void testFactoryNeverIgnoresALexiconThatItCouldNotRead() {
    TokenizerFactory uninformed =
        TokenizerFactory.forName(
            "clirChinese", new HashMap<>(Map.of("lexicon", "terms.tsv", "pin", "0")));
    Exception refusal = expectThrows(IllegalStateException.class, uninformed::create);
    assertTrue(refusal.getMessage(), refusal.getMessage().contains("terms.tsv"));
  }
}
