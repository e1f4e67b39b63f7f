package org.solrclir.internal.segment;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.segment.ChineseTokenizer;
import org.solrclir.segment.SegmentationMode;

/** Makes tokenizers for the library's own use, and runs them over short texts. */
public final class Tokens {
  private Tokens() {}

  /** A tokenizer over the compiled words alone, so that no user's rows change what it gives. */
  public static Tokenizer tokenizer(CompiledLexicon lexicon) {
    return new ChineseTokenizer(new LayeredLexicon(lexicon), SegmentationMode.MOST_PROBABLE);
  }

  /** The terms that the tokenizer makes of the text. */
  public static List<String> of(Tokenizer tokenizer, String text) {
    tokenizer.setReader(new StringReader(text));
    return terms(tokenizer);
  }

  /** The stream's terms; the stream is closed afterwards. */
  public static List<String> terms(TokenStream stream) {
    try (stream) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      List<String> terms = new ArrayList<>();
      stream.reset();
      while (stream.incrementToken()) {
        terms.add(term.toString());
      }
      stream.end();
      return terms;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
