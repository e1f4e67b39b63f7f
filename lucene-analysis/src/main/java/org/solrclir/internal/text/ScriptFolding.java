package org.solrclir.internal.text;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Folds the differences that never change which word is meant: width, letter case, and those
 * Traditional and variant characters that have one Simplified form. Characters whose form depends
 * on the word (乾, 著) are left for the word list to convert.
 */
public final class ScriptFolding {

  private final Int2IntMap simplified;
  private final int[] basicPlane = new int[Character.MAX_VALUE + 1];

  /** Folds each key of {@code simplified}, a code point, to its value. */
  public ScriptFolding(Map<Integer, Integer> simplified) {
    this.simplified = new Int2IntOpenHashMap(simplified);
    Arrays.setAll(basicPlane, this::compute);
  }

  private int compute(int codePoint) {
    int plain = Character.toLowerCase(Characters.plain(codePoint));
    return simplified.getOrDefault(plain, plain);
  }

  /** The folded form of one character. */
  public int fold(int codePoint) {
    return codePoint <= Character.MAX_VALUE ? basicPlane[codePoint] : compute(codePoint);
  }

  /** The folded text, without its invisible characters. */
  public String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int codePoint = text.codePointAt(at);
      if (!Characters.isInvisible(codePoint)) {
        folded.appendCodePoint(fold(codePoint));
      }
      at += Character.charCount(codePoint);
    }
    return folded.toString();
  }

  /** Whether the character is a Traditional or variant form. */
  public boolean isTraditional(int codePoint) {
    return simplified.containsKey(codePoint);
  }

  /** The characters that are folded to Simplified ones, in order. */
  public SortedMap<Integer, Integer> mappings() {
    return new TreeMap<>(simplified);
  }
}
