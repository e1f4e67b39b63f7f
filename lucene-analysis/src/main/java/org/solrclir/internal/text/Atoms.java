package org.solrclir.internal.text;

/**
 * The pieces of text that a word never starts or ends inside: a Chinese character, a run of other
 * letters and digits such as {@code ab12}, {@code 3.14} or {@code c++}, or any other character.
 */
public final class Atoms {
  /** Longer runs are cut, as Lucene's own tokenizers cut them. */
  public static final int MAX_LENGTH = 255;

  private Atoms() {}

  /** The end of the atom that starts at {@code start}, in text that ends at {@code limit}. */
  public static int end(char[] text, int start, int limit) {
    int first = Character.codePointAt(text, start, limit);
    int end = start + Character.charCount(first);
    if (!Characters.isAlphanumeric(first)) {
      return end;
    }
    while (end < limit && end - start < MAX_LENGTH - 1) {
      int next = Character.codePointAt(text, end, limit);
      if (!Characters.isAlphanumeric(next) && !isMark(next) && !isDecimalPoint(text, end, limit)) {
        return Character.isLetter(text[end - 1]) ? afterSigns(text, end, limit) : end;
      }
      end += Character.charCount(next);
    }
    return end;
  }

  /** Whether the atom that starts at {@code start} can be a word. */
  public static boolean isWord(char[] text, int start, int limit) {
    int first = Character.codePointAt(text, start, limit);
    return Characters.isHan(first) || Character.isLetterOrDigit(first);
  }

  private static boolean isMark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private static boolean isDecimalPoint(char[] text, int at, int limit) {
    return text[at] == '.'
        && at + 1 < limit
        && Character.isDigit(text[at - 1])
        && Character.isDigit(text[at + 1]);
  }

  private static int afterSigns(char[] text, int end, int limit) {
    boolean pluses = text[end] == '+' && end + 1 < limit && text[end + 1] == '+';
    int after = end + (pluses ? 2 : text[end] == '#' ? 1 : 0);
    return after < limit && Character.isLetter(text[after]) && !Characters.isHan(text[after])
        ? end
        : after;
  }
}
