package org.solrclir.internal.mining;

import org.solrclir.internal.text.Characters;

/** What each character is to a surface pattern: part of a term, part of a clause, or a mark. */
final class Marks {
  private static final String WITHIN_TERM = " -–'’./&+#_";
  private static final String WITHIN_CLAUSE = " -–+";
  private static final String SENTENCE_ENDS = ".!?\n…";
  private static final String OPENING_BRACKETS = openingBrackets();

  private Marks() {}

  /** The text in ordinary widths, with single spaces and no invisible characters. */
  static String plain(String text) {
    char[] plain = new char[text.length()];
    int length = 0;
    char previous = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = (char) Characters.plain(text.charAt(i));
      if (!Characters.isInvisible(c) && c != '*' && c != '\r' && (c != ' ' || previous != ' ')) {
        plain[length++] = c;
        previous = c;
      }
    }
    return new String(plain, 0, length);
  }

  static boolean isLatin(char c) {
    return c < 'ɐ' ? Character.isLetterOrDigit(c) : c >= 'Ḁ' && c <= 'ỿ';
  }

  static boolean isMark(char c) {
    return !Character.isLetterOrDigit(c)
        && !Character.isSurrogate(c)
        && SENTENCE_ENDS.indexOf(mark(c)) < 0;
  }

  static boolean isInClause(char c) {
    return Characters.isHan(c)
        || isLatin(c)
        || Characters.isNameSeparator(c)
        || WITHIN_CLAUSE.indexOf(c) >= 0;
  }

  static boolean isInTerm(char c) {
    return isLatin(c) || WITHIN_TERM.indexOf(c) >= 0;
  }

  /** Maps equivalent punctuation to one mark, so that their patterns are counted together. */
  static char mark(char c) {
    return switch (c) {
      case '（', '【', '〔', '[', '﹙' -> '(';
      case '）', '】', '〕', ']', '﹚' -> ')';
      case '“', '”', '‘', '’', '「', '」', '『', '』', '《', '》', '〈', '〉' -> '"';
      case '、', ';' -> ',';
      case '。', '\n' -> '.';
      case '—', '–' -> '-';
      default -> c;
    };
  }

  /** Whether the text has an opening bracket. It is asked of every value that is indexed. */
  static boolean hasBracket(String text) {
    for (int i = 0; i < OPENING_BRACKETS.length(); i++) {
      if (text.indexOf(OPENING_BRACKETS.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static String openingBrackets() {
    StringBuilder brackets = new StringBuilder();
    for (char c = 0; c < Character.MAX_VALUE; c++) {
      if (mark(c) == '(') {
        brackets.append(c);
      }
    }
    return brackets.toString();
  }
}
