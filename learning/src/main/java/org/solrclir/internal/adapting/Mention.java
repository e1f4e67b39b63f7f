package org.solrclir.internal.adapting;

import org.solrclir.internal.text.Characters;

/**
 * A word, or several in a row, at one place in a line of text.
 *
 * @param key a hash that is the same for its spellings in any letter case, script and number
 * @param whole whether it is all of its line
 */
record Mention(long key, String line, int start, int end, int words, boolean whole) {
  /** A title, a label or a short sentence is no longer than this. */
  private static final int HEADING_LENGTH = 100;

  private static final int EXAMPLE_LENGTH = 80;

  /** A Chinese character says about as much as this many letters. */
  private static final int LETTERS_PER_CHARACTER = 2;

  String spelling() {
    return line.substring(start, end);
  }

  /** Whether its line is short, and so likely to say what the document is about. */
  boolean inHeading() {
    return line.length() * width() <= HEADING_LENGTH;
  }

  /**
   * Whether a capital would mark it as a name. In a sentence that is so after a word in lower case.
   * A heading may have capitals throughout, but a product's or a firm's starts with its name.
   */
  boolean inPlaceOfName() {
    if (inHeading()) {
      return start == 0 && !line.endsWith(".") && !line.endsWith("?");
    }
    return start > 1
        && line.charAt(start - 1) == ' '
        && Character.isLowerCase(line.charAt(start - 2));
  }

  /** The text around it, cut between words. */
  String example() {
    int room = Math.max(0, EXAMPLE_LENGTH / width() - (end - start));
    int from = Math.max(0, start - Math.max(room / 2, room - (line.length() - end)));
    int to = Math.min(line.length(), end + room - (start - from));
    while (from < start && isInsideWord(from)) {
      from++;
    }
    while (to > end && isInsideWord(to)) {
      to--;
    }
    return line.substring(from, to).strip();
  }

  private boolean isInsideWord(int at) {
    return at > 0
        && at < line.length()
        && (Character.isLowSurrogate(line.charAt(at))
            || Characters.isAlphanumeric(line.charAt(at - 1))
                && Characters.isAlphanumeric(line.charAt(at)));
  }

  private int width() {
    return Characters.isHan(line.codePointAt(start)) ? LETTERS_PER_CHARACTER : 1;
  }
}
