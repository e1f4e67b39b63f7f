package org.solrclir.internal.text;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** Folded text that knows where each of its characters came from. */
public final class FoldedText {
  private final String original;
  private final String folded;
  private final int[] offsets;

  /** Folds {@code original}, dropping its invisible characters. */
  public FoldedText(String original, ScriptFolding folding) {
    StringBuilder text = new StringBuilder(original.length());
    IntList from = new IntArrayList(original.length());
    for (int i = 0; i < original.length(); ) {
      int codePoint = original.codePointAt(i);
      if (!Characters.isInvisible(codePoint)) {
        text.appendCodePoint(folding.fold(Radicals.character(codePoint)));
        while (from.size() < text.length()) {
          from.add(i);
        }
      }
      i += Character.charCount(codePoint);
    }
    this.original = original;
    this.folded = text.toString();
    this.offsets = from.toIntArray();
  }

  /** The text before folding. */
  public String original() {
    return original;
  }

  /** The folded text, which the other methods' arguments refer to. */
  public String folded() {
    return folded;
  }

  /** Where in the original a span that starts at {@code start} starts. */
  public int originalStart(int start) {
    return offsets[start];
  }

  /** Where in the original a span that ends at {@code end} ends. */
  public int originalEnd(int end) {
    return original.offsetByCodePoints(offsets[end - 1], 1);
  }

  /** A span in its own script and letter case, with only width and invisibles normalised. */
  public String typed(int start, int end) {
    StringBuilder text = new StringBuilder();
    original
        .substring(originalStart(start), originalEnd(end))
        .codePoints()
        .filter(c -> !Characters.isInvisible(c))
        .forEach(c -> text.appendCodePoint(Characters.plain(Radicals.character(c))));
    return text.toString();
  }
}
