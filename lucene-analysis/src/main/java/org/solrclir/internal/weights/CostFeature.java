package org.solrclir.internal.weights;

/**
 * What makes a reading of a span likely or not. Its cost is the sum of its features' values, each
 * times a coefficient.
 *
 * <p>Few training queries have a number or a name, and a path's cost says nothing of how it is
 * shared among its readings. So each coefficient has a prior, from which the fit moves it as far as
 * the data warrant. A Chinese word also costs the negative logarithm of its frequency, which is the
 * unit of all costs and is not fitted.
 */
public enum CostFeature {

  /** A Chinese word of the lexicon. */
  CHINESE_WORD(0),
  /** One that has only one character. */
  SINGLE_CHARACTER(0),
  /** One that the word list has no frequency for. */
  UNCOUNTED_WORD(17),
  /** One from the glossary that the word list lacks, if the index has its translation. */
  GLOSSARY_TERM(9),
  /** The most that a function word costs; the word list rates the Cantonese ones as rare. */
  FUNCTION_WORD(9),
  /** A character that is searched as it is. */
  UNKNOWN_CHARACTER(19),
  /** A word in an alphabet that is searched as it is. */
  LATIN_LITERAL(9),
  /** A Chinese number or date. */
  NUMBER(8),
  /** An affix, beside the cost of its word. */
  AFFIX(4),
  /** The negative logarithm of the share of a word's meaning that the index has. */
  ABSENCE(1),
  /** A foreign name in Chinese characters. */
  FOREIGN_NAME(2.5),
  /** The negative logarithm of the probability that a name has these characters. */
  NAME_CHARACTERS(1),
  /** A name's dot or a place's ending beside it, or its being the whole query. */
  NAME_CUE(-3),
  /** The logarithm of how much better the words found sound like it than chance would. */
  NAME_EVIDENCE(-1),
  /** Each reason to prefer the dictionary's entry for the same span. */
  NAME_OVER_ENTRY(5),
  /** A foreign name that no word of the index sounds like. */
  UNMATCHED_NAME(3),
  /** A Chinese person's name of two syllables that the index has. */
  SHORT_PERSON(15),
  /** The same, of three or more. */
  FULL_PERSON(7),
  /** One that the index lacks. */
  UNCONFIRMED_PERSON(26),
  /** Such a name inside a sentence. */
  EMBEDDED_PERSON(5),
  /** A single word in Pinyin that the index has. */
  ROMANIZED_WORD(18),
  /** An English word of the lexicon. */
  ENGLISH_WORD(5),
  /** An entry of several English words. */
  ENGLISH_PHRASE(8.5),
  /** A hyphen or slash between two words that are translated apart. */
  ENGLISH_JOINT(-5.5),
  /** An ordinal, a decade or a month. */
  ENGLISH_DATE(4),
  /** An English word that is written by its sound. */
  ENGLISH_NAME(8.5),
  /** The same, where the dictionary has the word. */
  ENGLISH_NAME_OVER_ENTRY(2),
  /** How much more evidence its best spelling has than is asked of it. */
  ENGLISH_NAME_EVIDENCE(-1),
  /** Two words as a Chinese person's name. */
  ENGLISH_PERSON(6);

  private final double prior;

  CostFeature(double prior) {
    this.prior = prior;
  }

  /** The coefficient before any fit. */
  public double prior() {
    return prior;
  }
}
