package org.solrclir.internal.syntax;

import java.util.List;

/**
 * A tagged and chunked sentence.
 *
 * @param tokens its words and punctuation, at least one
 * @param chunks in order, without overlap; conjunctions and the like belong to none
 */
public record Sentence(List<Token> tokens, List<Chunk> chunks) {
  /** Longer sentences are cut, which keeps the time linear in the length of a text. */
  public static final int MAX_TOKENS = 200;

  /** Copies the lists. */
  public Sentence {
    tokens = List.copyOf(tokens);
    chunks = List.copyOf(chunks);
  }
}
