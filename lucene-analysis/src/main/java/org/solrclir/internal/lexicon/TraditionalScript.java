package org.solrclir.internal.lexicon;

import java.util.Optional;
import org.solrclir.internal.text.Characters;

/** Writes Simplified Chinese in Traditional characters, by word: 头发 is 頭髮, but 发现 is 發現. */
public final class TraditionalScript {
  /** The longest word whose spelling is looked up. */
  public static final int MAX_WORD_LENGTH = 5;

  private TraditionalScript() {}

  /** The text in Traditional characters; all else in it is unchanged, and so is its length. */
  public static String of(String simplified, CompiledLexicon lexicon) {
    StringBuilder traditional = new StringBuilder(simplified.length());
    while (traditional.length() < simplified.length()) {
      traditional.append(longestAt(traditional.length(), simplified, lexicon));
    }
    return traditional.toString();
  }

  private static String longestAt(int start, String text, CompiledLexicon lexicon) {
    int longest =
        Characters.isHan(text.charAt(start)) ? Math.min(MAX_WORD_LENGTH, text.length() - start) : 0;
    for (int length = longest; length > 0; length--) {
      Optional<String> spelling =
          lexicon.lookUp(Annex.TRADITIONAL, text.substring(start, start + length));
      if (spelling.isPresent()) {
        return spelling.get();
      }
    }
    return text.substring(start, start + 1);
  }
}
