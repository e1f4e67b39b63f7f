package org.solrclir.translate;

import org.solrclir.internal.model.Codes;

/** The parts of translation that can be switched off, to measure what each is worth. */
public enum Feature {
  /** Dictionary entries that span several words. */
  PHRASES,
  /** Phrases translated on the model of like ones. */
  EXAMPLES,
  /** Names matched by sound, and Chinese names romanised. */
  NAMES,
  /** Other ways of cutting the text, and the use of the index to choose among them. */
  RIVAL_SPLITS,
  /** Translations put together from a word's parts and affixes. */
  COMPOUNDS,
  /** Other spellings, forms and relatives of translations. */
  VARIANTS,
  /** Numbers, dates, sizes and amounts. */
  NUMBERS,
  /** Favouring a region's senses. */
  REGION,
  /** Counting request words and single characters for less. */
  IMPORTANCE,
  /** Weighing by co-occurrence, and the bonus for neighbours that rests on it. */
  COOCCURRENCE,
  /** The bonus for neighbouring words' translations that stand together. */
  PROXIMITY,
  /** Entries that are worded nearly as the query is. */
  NEAR_ENTRIES,
  /** Letters read as the Chinese words that they spell. */
  PINYIN,
  /** A wrong character corrected to one of the same sound. */
  HOMOPHONES,
  /** Shops' labels such as "women's", and promotions and generic endings that need not match. */
  SHOP_WORDS,
  /** Scoring both languages alike, in a collection that has both. */
  BALANCE;

  /**
   * The feature with this name, such as {@code rival-splits}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Feature of(String name) {
    return Codes.find("feature", name, values(), Codes::of);
  }
}
