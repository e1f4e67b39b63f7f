package org.solrclir.internal.syntax;

import java.util.Optional;
import org.solrclir.model.PartOfSpeech;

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

  /** The tag for one of the lexicon's parts of speech, unless that is unknown. */
  public static Optional<Tag> of(PartOfSpeech partOfSpeech) {
    return Optional.ofNullable(
        switch (partOfSpeech) {
          case NOUN -> NOUN;
          case NAME -> PROPN;
          case VERB -> VERB;
          case ADJECTIVE -> ADJ;
          case ADVERB -> ADV;
          case NUMBER -> NUM;
          case FUNCTION -> X;
          case UNKNOWN -> null;
        });
  }

  /** Whether this is a noun, common or proper. */
  public boolean isNoun() {
    return this == NOUN || this == PROPN;
  }
}
