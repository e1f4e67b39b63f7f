package org.solrclir.internal.lexicon;

/** The lexicon's small tables from a word to a text. Their order is part of the compiled format. */
public enum Annex {
  /** A Chinese word's pinyin, as syllables with tone numbers and spaces between them. */
  PINYIN,
  /** A surname's pinyin, which need not be its characters' usual one. */
  SURNAMES,
  /** An English word's other spellings, separated by commas. */
  SPELLINGS,
  /** An English word's inflected forms, separated by commas. */
  INFLECTIONS,
  /** The words derived from an English word, or it from them, separated by commas. */
  RELATIVES,
  /** The letters that a character or syllable stands for in names, with their probabilities. */
  SOUNDS,
  /** The index of aligned phrases, which is one value and no text. */
  EXAMPLES,
  /** The words that an English word is an inflected form of, separated by commas. */
  LEMMAS,

  /** A Simplified character's usual Traditional form, or a word's own. */
  TRADITIONAL,
  /** As {@link #SOUNDS}, by Cantonese sound, with each character's Jyutping. Since version 2. */
  CANTONESE_SOUNDS,
  /** The ordinals of the Chinese terms that have a pair of characters, which is no text. */
  BIGRAMS
}
