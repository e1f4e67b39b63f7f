package org.solrclir.internal.syntax;

/** How a word depends on its head. The order of the constants is part of stored formats. */
public enum Relation {
  /** A verb, and the one who acts. */
  SUBJECT_VERB,
  /** A verb, and what it acts on, which in the passive stands before it. */
  VERB_OBJECT,
  /** A noun, and an adjective that modifies it. */
  ADJECTIVE_NOUN,
  /** A verb, and an adverb that modifies it. */
  ADVERB_VERB
}
