package org.solrclir.internal.syntax;

/**
 * A phrase with no other inside it. Positions count a sentence's tokens.
 *
 * @param to the position after its last token
 * @param head the position of its main noun or verb
 */
public record Chunk(Kind kind, int from, int to, int head) {
  /** The kinds of phrase. */
  public enum Kind {
    /** A pronoun, or a noun with the modifiers before it: "the two largest file systems". */
    NOUN,
    /** A verb with its auxiliaries, adverbs and particle: "has not yet been set up". */
    VERB,
    /** A preposition, which is the first token, and a noun phrase: "in the same folder". */
    PREPOSITIONAL
  }
}
