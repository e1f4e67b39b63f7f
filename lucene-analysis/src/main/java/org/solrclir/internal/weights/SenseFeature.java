package org.solrclir.internal.weights;

import org.solrclir.internal.model.Codes;

/**
 * What speaks for or against a translation of a word. A feature that is a statement is 1 where it
 * holds. Where several sources propose one translation, each source's features count by its share
 * of the weight.
 */
public enum SenseFeature {
  /** Always 1: the odds of a translation against none. */
  BASE,
  /** The logarithm of its share of the word's weight in the lexicon. */
  PRIOR,
  /** The logarithm of the probability of the word, given it. */
  REVERSE,
  /** It is the word's heaviest sense. */
  FIRST_SENSE,
  /** The index lacks it. */
  ABSENT,
  /** The index has all its words, but not in sequence. */
  SCATTERED,
  /** The logarithm of the number of documents that have it. */
  DOCUMENTS,
  /** The square root of the share of the documents that have it. */
  COMMONNESS,
  /** The logarithm of how much likelier the other words' candidates make it. */
  COOCCURRENCE,
  /** The weight of the neighbouring words' candidates that the index has beside it. */
  ADJACENT,
  /** The index has it and other words' candidates, but never near it. */
  ISOLATED,
  /** It has several words, and so is more often an explanation than a term. */
  SEVERAL_WORDS,
  /** A stop list leaves one word of its several. */
  MOSTLY_STOP_WORDS,
  /** It has one or two letters, or one Chinese character. */
  SHORT,
  /** The lexicon lists it as a name. */
  PROPER_NAME,
  /** The model-written glossary has it. */
  GLOSSARY,
  /** It is known only from the lexicon's longer entries. */
  ALIGNED,
  /** An entry that spans several words of the query renders the word so. */
  PHRASE_ENTRY,
  /** Phrases that resemble the query's render the word so. */
  EXAMPLE,
  /** It translates another way of cutting the text. */
  RIVAL,
  /** It translates only a part of the word. */
  PART,
  /** That part is one character. */
  CHARACTER_PART,
  /** It is the translations of all the word's parts, in sequence. */
  SEQUENCE,
  /** It is two translations written as one word. */
  JOINED,
  /** It is a translation with an affix. */
  AFFIXED,
  /** It is put together from the Greek and Latin forms of the parts. */
  MORPHEMES,
  /** It translates an entry that is worded nearly as the query is. */
  NEAR_ENTRY,
  /** Ten times the logarithm of the similarity of the two. */
  NEAR_SIMILARITY,

  /** It is another form of a translation. */
  VARIANT,
  /** It is a number or a date. */
  NUMBER,
  /** It is a Chinese name in Latin letters, or the reverse. */
  ROMANIZED,
  /** It sounds like the word. */
  SOUND,
  /** The logarithm of how much better it does so than chance would. */
  SOUND_EVIDENCE,
  /** The logarithm of the odds that the word is a name, before any match is found. */
  SOUND_NAME_ODDS,
  /** The negative logarithm of the probability of its letters, for each character of the word. */
  SOUND_DISTANCE,
  /** How unusual the word's characters are in names, on average. */
  SOUND_ODD_CHARACTERS,
  /** The logarithm of the number of the query's words, for a match by sound. */
  SOUND_QUERY_LENGTH,
  /** It sounds like a word that has a known translation. */
  SOUND_OF_KNOWN_WORD,
  /** It sounds like the word, but is an ordinary word itself. */
  SOUND_IS_ORDINARY,
  /** The word is one character. */
  WORD_SINGLE_CHARACTER,
  /**
   * The word is one character that touches another such word, as the pieces of an unknown word do.
   */
  WORD_FRAGMENT,
  /** No dictionary lists a translation of the word. */
  WORD_UNLISTED,
  /**
   * The share of its weight that the index lacks, for the more absent of the words that touch it.
   */
  WORD_BESIDE_ABSENT,
  /** The share of the word's weight that the index lacks, if it has this translation. */
  OTHERS_ABSENT,
  /** The same, if no dictionary lists this translation for the word. */
  OTHERS_ABSENT_UNLISTED,
  /** The word is the whole query. */
  QUERY_ONE_WORD,
  /** The logarithm of the number of the query's words, up to eight. */
  QUERY_LENGTH;

  private final String code = Codes.of(this);

  /** The name that evidence, a sense's features and the coefficients have for it. */
  public String code() {
    return code;
  }
}
