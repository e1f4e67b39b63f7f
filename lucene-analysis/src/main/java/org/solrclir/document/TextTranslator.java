package org.solrclir.document;

import java.util.List;
import java.util.Objects;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** Translates running text. An implementation must be safe to share between threads. */
public interface TextTranslator {
  /**
   * The pieces of the translation in their order, whose texts together are the translation. There
   * may be just one, for the whole text. Line ends are kept. U+FFFC stands for an inline object,
   * such as code or an image: it is read as a noun, and comes out once, as a piece of its own.
   *
   * @param text plain text in the other language, of any number of lines
   * @param to the reader's language
   * @param region the reader's: {@link Region#TW} and {@link Region#HK} ask for Traditional
   *     characters and their wording, and the others for Simplified
   */
  List<Piece> translate(String text, Language to, Region region);

  /**
   * Part of a translation, and the span of the source that it renders. An inserted word has the
   * span of the word that it attaches to.
   *
   * @param text the part of the translation
   * @param start the offset in the source at which the span starts
   * @param end the offset just past the span
   */
  record Piece(String text, int start, int end) {
    /**
     * Checks the span.
     *
     * @throws IllegalArgumentException if it starts before the text, or ends before it starts
     */
    public Piece {
      Objects.requireNonNull(text, "text");
      if (start < 0 || end < start) {
        throw new IllegalArgumentException("a piece cannot span " + start + " to " + end);
      }
    }
  }
}
