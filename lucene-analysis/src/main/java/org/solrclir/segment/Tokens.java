package org.solrclir.segment;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Runs an analyzer or tokenizer over a short text. */
public final class Tokens {
  private Tokens() {}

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
