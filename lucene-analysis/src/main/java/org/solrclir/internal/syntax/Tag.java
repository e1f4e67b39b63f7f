package org.solrclir.internal.syntax;

/** The parts of speech of Universal Dependencies, under their names there. */
public enum Tag {
  ADJ,
  /** A preposition, or a verb's particle. */
  ADP,
  ADV,
  /** An auxiliary, a modal or the copula. */
  AUX,
  /** A coordinating conjunction. */
  CCONJ,
  /** A determiner. */
  DET,
  /** An interjection. */
  INTJ,
  NOUN,
  NUM,
  /** A particle: "not", "'s", the "to" of an infinitive, 的. */
  PART,
  /** A pronoun, which may be possessive. */
  PRON,
  /** A proper noun. */
  PROPN,
  PUNCT,
  /** A subordinating conjunction. */
  SCONJ,
  /** A symbol. */
  SYM,
  VERB,
  /** Anything else. */
  X;

  /** Whether this is a noun, common or proper. */
  public boolean isNoun() {
    return this == NOUN || this == PROPN;
  }
}
