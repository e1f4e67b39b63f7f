package org.solrclir.internal.lang.zh;

import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises the languages that share characters with Chinese, but give them other meanings. */
public final class RelatedLanguages {
  /** Chinese advertising borrows の on its own. */
  private static final Pattern KANA = Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}&&[^の]]");

  private static final Pattern HANGUL = Pattern.compile("\\p{IsHangul}");

  private RelatedLanguages() {}

  /** The English name of the one that a text is in, if any. */
  public static Optional<String> of(String text) {
    if (KANA.matcher(text).find()) {
      return Optional.of("Japanese");
    }
    return HANGUL.matcher(text).find() ? Optional.of("Korean") : Optional.empty();
  }
}
