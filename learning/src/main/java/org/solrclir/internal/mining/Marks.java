package org.solrclir.internal.mining;

import org.solrclir.internal.text.Characters;

/** What each character is to a surface pattern: part of a term, part of a clause, or a mark. */
final class Marks {
  private static final String WITHIN_TERM = " -–'’./&+#_";
  private static final String WITHIN_CLAUSE = " -–+";
  private static final String SENTENCE_ENDS = ".!?\n…";

  private Marks() {}

  /** The text in ordinary widths, with single spaces and no invisible characters. */
  static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    char previous = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = (char) Characters.plain(text.charAt(i));
      if (!Characters.isInvisible(c) && c != '*' && c != '\r' && (c != ' ' || previous != ' ')) {
        plain.append(c);
        previous = c;
      }
    }
    return plain.toString();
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

  /** One mark for all that do the same job, so that patterns pool their evidence. */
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

  static boolean hasBracket(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (mark(text.charAt(i)) == '(') {
        return true;
      }
    }
    return false;
  }
}
