package org.solrclir.text;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;

/** Replaces each mark of {@link SentenceMarkCharFilter} with a gap in the positions. */
final class SentenceGapFilter extends TokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);

  SentenceGapFilter(TokenStream input) {
    super(input);
  }

  @Override
  public boolean incrementToken() throws IOException {
    int gap = 0;
    while (input.incrementToken()) {
      if (term.length() != 1 || term.charAt(0) != SentenceMarkCharFilter.MARK) {
        increment.setPositionIncrement(increment.getPositionIncrement() + gap);
        return true;
      }
      // The mark's own increment counts the positions of the word before it.
      gap = SentenceGapFilterFactory.GAP + increment.getPositionIncrement() - 1;
    }
    return false;
  }
}
