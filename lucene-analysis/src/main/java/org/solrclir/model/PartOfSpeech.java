package org.solrclir.model;

/** Coarse word classes. The order of the constants is part of the compiled format. */
public enum PartOfSpeech {
  UNKNOWN,
  NOUN,
  VERB,
  ADJECTIVE,
  ADVERB,
  NAME,
  NUMBER,
  /** Pronouns, prepositions, conjunctions, particles and classifiers. */
  FUNCTION
}
