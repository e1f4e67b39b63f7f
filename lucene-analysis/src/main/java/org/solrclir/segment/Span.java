package org.solrclir.segment;

import java.util.Comparator;

/**
 * A token that version 2 of the tokenizer has yet to emit.
 *
 * @param start its start in the {@link TextWindow}
 * @param end its end there
 */
record Span(int start, int end, String term) {
  /** The order in which Lucene takes tokens: by their start, and then the longest first. */
  static final Comparator<Span> ORDER =
      Comparator.comparingInt(Span::start).thenComparingInt(span -> -span.end);
}
