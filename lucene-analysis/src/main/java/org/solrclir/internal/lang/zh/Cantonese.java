package org.solrclir.internal.lang.zh;

import java.util.BitSet;
import java.util.regex.Pattern;

/** Tells written Cantonese from standard Chinese. */
public final class Cantonese {
  /** Characters that Mandarin hardly uses. */
  private static final BitSet SIGNS = new BitSet();

  private static final Pattern COPULA_BEFORE_QUESTION = Pattern.compile("(?<![關聯維])係[邊點幾咪]");

  static {
    "嘅喺咗啲嘢佢哋冇唔乜咩嗰嚟㗎喎咁噉睇搵揾攞諗".chars().forEach(SIGNS::set);
  }

  private Cantonese() {}

  /** Whether the text, as it was typed, is in Cantonese. */
  public static boolean isLanguageOf(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (SIGNS.get(text.charAt(at))) {
        return true;
      }
    }
    return text.indexOf('係') >= 0 && COPULA_BEFORE_QUESTION.matcher(text).find();
  }
}
