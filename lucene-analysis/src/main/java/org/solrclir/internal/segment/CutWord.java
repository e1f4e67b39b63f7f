package org.solrclir.internal.segment;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * A word that a tokenizer cut from a text.
 *
 * @param term its folded form
 * @param written its spelling in the text
 * @param gap what the text has between the word before and this one
 */
public record CutWord(String term, String written, String gap, int start, int end) {
  /** Passes on each word of a text. The tokenizer can be used again afterwards. */
  public static void forEach(Tokenizer tokenizer, String text, Consumer<CutWord> sink) {
    CharTermAttribute term = tokenizer.getAttribute(CharTermAttribute.class);
    OffsetAttribute offsets = tokenizer.getAttribute(OffsetAttribute.class);
    tokenizer.setReader(new StringReader(text));
    try (tokenizer) {
      tokenizer.reset();
      for (int done = 0; tokenizer.incrementToken(); done = offsets.endOffset()) {
        int start = offsets.startOffset();
        int end = offsets.endOffset();
        String gap = text.substring(Math.min(done, start), start);
        sink.accept(new CutWord(term.toString(), text.substring(start, end), gap, start, end));
      }
      tokenizer.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
