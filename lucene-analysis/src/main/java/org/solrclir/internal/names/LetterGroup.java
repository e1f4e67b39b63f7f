package org.solrclir.internal.names;

/**
 * The letters that one character stands for: a transliteration unit.
 *
 * @param onset its leading consonants
 * @param rhyme the rest
 */
record LetterGroup(String text, String onset, String rhyme) {
  static final int MAX_LETTERS = 5;

  static LetterGroup of(String text) {
    int split = 0;
    while (split < text.length()
        && (split == 0 ? "aeiou" : "aeiouy").indexOf(text.charAt(split)) < 0) {
      split++;
    }
    return new LetterGroup(text, text.substring(0, split), text.substring(split));
  }
}
