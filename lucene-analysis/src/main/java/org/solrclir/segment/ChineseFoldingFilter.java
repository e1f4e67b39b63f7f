package org.solrclir.segment;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.text.FoldedText;

/** See {@link ChineseFoldingFilterFactory}. */
final class ChineseFoldingFilter extends TokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final CompiledLexicon lexicon;

  ChineseFoldingFilter(TokenStream input, CompiledLexicon lexicon) {
    super(input);
    this.lexicon = lexicon;
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!input.incrementToken()) {
      return false;
    }
    String folded = new FoldedText(term.toString(), lexicon.folding()).folded();
    // Some characters have a Simplified form only in certain words, as 乾 has in 乾燥.
    term.setEmpty()
        .append(lexicon.words().find(folded).map(WordList.Word::spelling).orElse(folded));
    return true;
  }
}
