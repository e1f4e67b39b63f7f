package org.solrclir.text;

import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

/** Tests the char filter and the token filter together. */
public class SentenceGapTest extends BaseTokenStreamTestCase {
  private static final int GAP = SentenceGapFilterFactory.GAP + 1;

  private static Analyzer analyzer() throws IOException {
    return CustomAnalyzer.builder()
        .addCharFilter("clirSentenceMark")
        .withTokenizer("standard")
        .addTokenFilter("clirSentenceGap")
        .build();
  }

  public void testGapsKeepOffsets() throws IOException {
    try (Analyzer analyzer = analyzer()) {
      assertAnalyzesTo(
          analyzer,
          "It ran. So far!\n\nend",
          new String[] {"It", "ran", "So", "far", "end"},
          new int[] {0, 3, 8, 11, 17},
          new int[] {2, 6, 10, 14, 20},
          new int[] {1, 1, GAP, 1, GAP});
    }
  }

  public void testAbbreviationsEndNoSentence() throws IOException {
    try (Analyzer analyzer = analyzer()) {
      assertAnalyzesTo(
          analyzer,
          "Dr. J. Smith paid 3.5 etc. twice",
          new String[] {"Dr", "J", "Smith", "paid", "3.5", "etc", "twice"},
          new int[] {1, 1, 1, 1, 1, 1, 1});
    }
  }

  public void testRandomText() throws IOException {
    try (Analyzer analyzer = analyzer()) {
      checkRandomData(random(), analyzer, 300, 200);
    }
  }
}
