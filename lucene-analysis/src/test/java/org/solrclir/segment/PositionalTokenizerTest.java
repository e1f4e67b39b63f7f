package org.solrclir.segment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.solrclir.TestLexicons;
import org.solrclir.internal.lexicon.LayeredLexicon;

/** Tests version 2's tokens, positions and offsets, and then random text. */
public class PositionalTokenizerTest extends BaseTokenStreamTestCase {
  private static final String[] WORDS = {
    "北京/8",
    "师范/9",
    "京师/11",
    "大学/7",
    "师范大学/10",
    "北京师范大学/9",
    "数据/8",
    "数据库/8",
    "马/8",
    "马上/8",
    "居民",
    "第三方",
    "三月",
    "三明治",
    "t恤",
    "季/8",
    "一次/5",
    "大学生/4",
    "北京大学/12",
    "北京数据/30",
    "数据中心/8",
    "中心/8",
    "十二月",
    "二月"
  };
  private static final LayeredLexicon LEXICON = new LayeredLexicon(TestLexicons.compile(WORDS));

  private static Analyzer analyzer(boolean subwords) {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        return new TokenStreamComponents(
            new PositionalTokenizer(
                newAttributeFactory(), LEXICON, SegmentationMode.MOST_PROBABLE, subwords));
      }
    };
  }

  private record Token(String term, int position, String written) {
    @Override
    public String toString() {
      return term + '@' + position + (term.equals(written) ? "" : '[' + written + ']');
    }
  }

  private static List<Token> tokens(String text, boolean subwords) throws IOException {
    List<Token> tokens = new ArrayList<>();
    try (Analyzer analyzer = analyzer(subwords);
        TokenStream stream = analyzer.tokenStream("", text)) {
      CharTermAttribute term = stream.getAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = stream.getAttribute(OffsetAttribute.class);
      var increment = stream.getAttribute(PositionIncrementAttribute.class);
      stream.reset();
      for (int position = -1; stream.incrementToken(); ) {
        position += increment.getPositionIncrement();
        tokens.add(
            new Token(
                term.toString(),
                position,
                text.substring(offsets.startOffset(), offsets.endOffset())));
      }
      stream.end();
    }
    return tokens;
  }

  private static void check(String text, String searched, String indexed) throws IOException {
    assertEquals(
        searched,
        tokens(text, false).stream().map(Token::toString).collect(Collectors.joining(" ")));
    assertEquals(
        indexed, tokens(text, true).stream().map(Token::toString).collect(Collectors.joining(" ")));
  }

  public void testInnerWordsHaveTheirOwnPositionsAndNoneStraddlesTwo() throws IOException {
    check("北京师范大学", "北京师范大学@0", "北京师范大学@0 北京@0 北@0 京@1 师范大学@2 师范@2 师@2 范@3 大学@4 大@4 学@5");
  }

  private static List<String> indexedTerms(String text) throws IOException {
    return tokens(text, true).stream().map(Token::term).toList();
  }

  public void testAWordAcrossTwoWordsIsIndexedIfItCutsNoPart() throws IOException {
    assertEquals("[北京@0, 数据中心@2]", tokens("北京数据中心", false).toString());
    assertEquals("北京数据@0", tokens("北京数据中心", true).get(0).toString());
    assertEquals("[北京@0, 大学生@2]", tokens("北京大学生", false).toString());
    assertFalse(indexedTerms("北京大学生").contains("北京大学"));
  }

  public void testNoInnerWordCutsANumber() throws IOException {
    assertEquals(List.of("十二月", "12", "十", "二", "月"), indexedTerms("十二月"));
  }

  public void testAWholeCharacterIsMoreFrequentThanAFragment() throws IOException {
    check("马，马上", "马@0 马上@1", "马@0 马@0 马@0 马上@1 马@1 上@2");
  }

  public void testOneLineBreakDoesNotEndAWord() throws IOException {
    for (String lineBreak : List.of("\n", "\r\n", "\r", " \n\u3000\u3000")) {
      String word = "数据" + lineBreak + "库";
      check(word, "数据库@0[" + word + "]", "数据库@0[" + word + "] 数据@0 数@0 据@1 库@2");
    }
    for (String gap : List.of(" ", "\n\n", "\r\n\r\n")) {
      assertEquals("[数据@0, 库@2]", tokens("数据" + gap + "库", false).toString());
    }
    check("environ-\nment", "environ@0 ment@1", "environment@0[environ-\nment] environ@0 ment@1");
  }

  public void testRadicals() throws IOException {
    check("居⺠", "居民@0[居⺠]", "居民@0[居⺠] 居@0 民@1[⺠]");
  }

  public void testAnOrdinalHasOneTermAndOnePosition() throws IOException {
    assertEquals("[第12@0[第十二], 季@1]", tokens("第十二季", false).toString());
    assertEquals("[第12@0[第 12], 季@1]", tokens("第 12 季", false).toString());
    assertEquals("[第11@0[第十一], 次@1]", tokens("第十一次", false).toString());
    check("第三", "第3@0[第三]", "第3@0[第三] 3@0[第三]");
    assertEquals("[第@0, 3.5@1]", tokens("第3.5", false).toString());
  }

  public void testNumbersAreAlsoIndexedInDigits() throws IOException {
    Map.of("4万2千", "42000", "42,000", "42000", "二〇二四", "2024", "三月", "3", "1.5亿", "150000000")
        .forEach((text, value) -> assertEquals(text, value, firstNumber(text)));
    assertEquals("", firstNumber("三明治"));
    assertEquals("", firstNumber("一次"));
  }

  private static String firstNumber(String text) {
    try {
      return tokens(text, true).stream()
          .map(Token::term)
          .filter(term -> term.matches("\\d+"))
          .findFirst()
          .orElse("");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void testModelNumbersAreIndexedJoinedAndApart() throws IOException {
    check("mate60", "mate60@0", "mate60@0 mate@0 60@1");
    check("mate 60", "mate@0 60@1", "mate60@0[mate 60] mate@0 60@1");
    check(
        "wh-1000xm5",
        "wh@0 1000xm5@1",
        "wh1000xm5@0[wh-1000xm5] wh1000@0[wh-1000] wh@0 1000xm5@1 1000xm@1 1000@1 xm5@2 xm@2 5@3");
    check("e-mail", "e@0 mail@1", "e@0 mail@1");
    check("2024-01", "2024@0 01@1", "2024@0 01@1");
    check("mate60pro", "mate60pro@0", "mate60pro@0 mate60@0 mate@0 60pro@1 60@1 pro@2");
    check("c++，3.14，t恤", "c++@0 3.14@1 t恤@2", "c++@0 3.14@1 t恤@2 t@2 恤@3");
    check("a1b2c3d4", "a1b2c3d4@0", "a1b2c3d4@0");
  }

  public void testLongTextIsCutAsItsSentencesAre() throws IOException {
    String sentence = "第十二季北京师范\n大学mate 60，4万2千马。";
    List<Token> one = tokens(sentence, true);
    int positions = one.get(one.size() - 1).position + 1;
    List<Token> expected = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      for (Token token : one) {
        expected.add(new Token(token.term, token.position + i * positions, token.written));
      }
    }
    assertEquals(expected, tokens(sentence.repeat(1000), true));
  }

  public void testWhatIsSearchedIsIndexedAtTheSamePositions() throws IOException {
    List<String> pieces =
        new ArrayList<>(List.of("第 \n - , . 3 000 十 万 〇 a é mate 𠮷 ⺠ 。 ++".split(" ")));
    pieces.add(" ");
    Stream.of(WORDS).forEach(word -> pieces.add(word.replaceFirst("/.*", "")));
    try (Analyzer analyzer = analyzer(true)) {
      for (int round = 0; round < 2000; round++) {
        String text =
            Stream.generate(() -> pieces.get(random().nextInt(pieces.size())))
                .limit(12)
                .collect(Collectors.joining());
        assertTrue(text, tokens(text, true).containsAll(tokens(text, false)));
        checkAnalysisConsistency(random(), analyzer, false, text);
      }
    }
  }

  public void testRandomText() throws IOException {
    for (boolean subwords : new boolean[] {false, true}) {
      try (Analyzer analyzer = analyzer(subwords)) {
        checkRandomData(random(), analyzer, 300);
        checkRandomData(random(), analyzer, 5, 10_000);
      }
    }
  }
}
