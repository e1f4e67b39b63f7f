package org.solrclir.internal.model;

/**
 * Part of a translated text, and the span of the source that it renders. It mirrors the public
 * {@code TextTranslator.Piece}, so that the gist engine and the HTML rewriter need not import the
 * package that calls them.
 */
public record TextPiece(String text, int start, int end) {
  /** Stands in the text for an inline object, such as code or an image. */
  public static final String OBJECT = "\uFFFC";
}
