package org.solrclir.internal.lang.zh;

import java.util.regex.Pattern;

/** Tells written Cantonese from standard Chinese. */
public final class Cantonese {
  /** Characters that Mandarin hardly uses, and the copula before a question word. */
  private static final Pattern SIGNS =
      Pattern.compile("[嘅喺咗啲嘢佢哋冇唔乜咩嗰嚟㗎喎咁噉睇搵揾攞諗]|(?<![關聯維])係[邊點幾咪]");

  private Cantonese() {}

  /** Whether the text, as it was typed, is in Cantonese. */
  public static boolean isLanguageOf(String text) {
    return SIGNS.matcher(text).find();
  }
}
