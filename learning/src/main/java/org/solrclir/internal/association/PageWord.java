package org.solrclir.internal.association;

import java.lang.Character.UnicodeScript;
import java.util.List;

/**
 * A word of a page. Korean is taken a syllable at a time, since its particles join their nouns.
 *
 * @param typed its spelling in the text
 * @param key its spelling without differences of script, case and plural
 * @param gap what stands between it and the word before
 */
record PageWord(String typed, String key, UnicodeScript script, Gap gap) {
  /** What stands between two words. */
  enum Gap {
    NONE,
    SPACE,
    HYPHEN,
    PUNCTUATION
  }

  /** The key of a term, in which "data set" and "datasets" agree. */
  static String key(List<PageWord> words) {
    StringBuilder key = new StringBuilder();
    words.forEach(word -> key.append(word.key));
    return key.toString();
  }

  /** A term as the text spells it. */
  static String typed(List<PageWord> words) {
    StringBuilder typed = new StringBuilder();
    for (PageWord word : words) {
      if (!typed.isEmpty() && word.gap != Gap.NONE) {
        typed.append(word.gap == Gap.HYPHEN ? '-' : ' ');
      }
      typed.append(word.typed);
    }
    return typed.toString();
  }
}
