package org.solrclir.internal.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the rest of the library needs to know about single characters. */
public final class Characters {
  /** Full-width and small forms, radicals and compatibility ideographs, and odd spaces. */
  private static final int[][] COMPATIBILITY_RANGES = {
    {0x00A0, 0x00A0}, {0x2000, 0x200A}, {0x2E80, 0x3000}, {0xF900, 0xFAFF}, {0xFE50, 0xFFEF}
  };

  private static final char[] PLAIN_FORMS = plainForms();
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");
  private static final String STROKED = "øđłħıðþßæœ";
  private static final String[] UNSTROKED = {"o", "d", "l", "h", "i", "d", "th", "ss", "ae", "oe"};

  private Characters() {}

  private static char[] plainForms() {
    char[] forms = new char[Character.MAX_VALUE + 1];
    for (int c = 0; c < forms.length; c++) {
      forms[c] = (char) c;
    }
    for (int[] range : COMPATIBILITY_RANGES) {
      for (int c = range[0]; c <= range[1]; c++) {
        String form = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
        if (form.length() == 1) {
          forms[c] = form.charAt(0);
        }
      }
    }
    return forms;
  }

  /** The ordinary form of a full-width or compatibility character; any other is unchanged. */
  public static int plain(int codePoint) {
    return codePoint <= Character.MAX_VALUE ? PLAIN_FORMS[codePoint] : codePoint;
  }

  /** Whether the character has no appearance: a zero-width space, a BOM, a variation selector. */
  public static boolean isInvisible(int codePoint) {
    if (codePoint < 0xAD || isCommonHan(codePoint)) {
      return false;
    }
    return Character.getType(codePoint) == Character.FORMAT
        || (codePoint >= 0xFE00 && codePoint <= 0xFE0F)
        || (codePoint >= 0xE0100 && codePoint <= 0xE01EF);
  }

  /** Whether this is a Chinese character. */
  public static boolean isHan(int codePoint) {
    return isCommonHan(codePoint) || (codePoint > 0x3000 && Character.isIdeographic(codePoint));
  }

  private static boolean isCommonHan(int codePoint) {
    return codePoint >= 0x4E00 && codePoint <= 0x9FFF;
  }

  /** Whether the text has a Chinese character. */
  public static boolean hasHan(CharSequence text) {
    for (int at = 0; at < text.length(); at++) {
      // The second half of a surrogate pair is read alone, and is no character.
      if (isHan(Character.codePointAt(text, at))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the text is Chinese characters and nothing else. */
  public static boolean isAllHan(CharSequence text) {
    return !text.isEmpty() && text.codePoints().allMatch(Characters::isHan);
  }

  /** Whether this is a letter or digit of a script that puts spaces between words. */
  public static boolean isAlphanumeric(int codePoint) {
    return !isHan(codePoint) && Character.isLetterOrDigit(codePoint);
  }

  /** Whether this is one of the dots that stand between the parts of a transliterated name. */
  public static boolean isNameSeparator(int codePoint) {
    return "·•‧・∙⋅".indexOf(codePoint) >= 0;
  }

  /** The text in lower case and without accents: {@code Łódź} becomes {@code lodz}. */
  public static String unaccented(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.chars().allMatch(c -> c < 0x80)) {
      return lower;
    }
    String bare = MARKS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD)).replaceAll("");
    for (int i = 0; i < STROKED.length(); i++) {
      bare = bare.replace(STROKED.substring(i, i + 1), UNSTROKED[i]);
    }
    return bare;
  }
}
