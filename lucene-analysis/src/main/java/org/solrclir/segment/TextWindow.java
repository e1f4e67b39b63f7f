package org.solrclir.segment;

import java.io.IOException;
import java.io.Reader;
import org.apache.lucene.analysis.CharacterUtils;
import org.solrclir.internal.text.Atoms;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.Radicals;
import org.solrclir.internal.text.ScriptFolding;

/**
 * The part of a tokenizer's input that is being cut: folded characters, each with its offsets in
 * the input.
 */
final class TextWindow {
  static final int CAPACITY = 4096;

  /** Words this near the window's end wait for the text that follows them. */
  private static final int MARGIN = 2 * Atoms.MAX_LENGTH;

  /** The most white space that counts as one line break: trailing blanks and an indent. */
  private static final int MAX_BREAK = 32;

  /** The folded text, up to {@link #length}. */
  final char[] text = new char[CAPACITY];

  private final ScriptFolding folding;
  private final boolean repairsLayout;
  private final CharacterUtils.CharacterBuffer raw = CharacterUtils.newCharacterBuffer(1024);
  private final int[] startOffsets = new int[CAPACITY];
  private final int[] endOffsets = new int[CAPACITY];
  private int rawPosition;
  private int consumed;
  private int length;
  private boolean exhausted;

  /**
   * An empty window.
   *
   * @param repairsLayout whether to undo what page layout does to Chinese: radicals in place of
   *     characters, and a line break between two characters
   */
  TextWindow(ScriptFolding folding, boolean repairsLayout) {
    this.folding = folding;
    this.repairsLayout = repairsLayout;
  }

  int length() {
    return length;
  }

  /** Words that start before this index do not depend on the text that is still unread. */
  int settled() {
    return exhausted ? length : Math.max(0, length - MARGIN);
  }

  int startOffset(int start) {
    return startOffsets[start];
  }

  int endOffset(int end) {
    return endOffsets[end - 1];
  }

  /** How many characters of the input have been read. */
  int consumed() {
    return consumed;
  }

  /** Drops the text before {@code from} and reads on. Returns false at the end of the input. */
  boolean slide(int from, Reader input) throws IOException {
    if (exhausted) {
      return false;
    }
    length -= from;
    System.arraycopy(text, from, text, 0, length);
    System.arraycopy(startOffsets, from, startOffsets, 0, length);
    System.arraycopy(endOffsets, from, endOffsets, 0, length);
    while (length < CAPACITY - 1 && !exhausted) {
      readCharacter(input);
    }
    return true;
  }

  private void readCharacter(Reader input) throws IOException {
    if (rawPosition == raw.getLength()) {
      CharacterUtils.fill(raw, input);
      rawPosition = 0;
      exhausted = raw.getLength() == 0;
      return;
    }
    int codePoint = Character.codePointAt(raw.getBuffer(), rawPosition, raw.getLength());
    int width = Character.charCount(codePoint);
    if (!Characters.isInvisible(codePoint)) {
      int folded = folding.fold(repairsLayout ? Radicals.character(codePoint) : codePoint);
      if (repairsLayout && Characters.isHan(folded)) {
        dropLineBreak();
      }
      for (int n = Character.toChars(folded, text, length); n > 0; n--) {
        startOffsets[length] = consumed;
        endOffsets[length++] = consumed + width;
      }
    }
    rawPosition += width;
    consumed += width;
  }

  /** Drops one line break after a Chinese character. An empty line still ends a word. */
  private void dropLineBreak() {
    int start = length;
    while (start > 0 && length - start < MAX_BREAK && Character.isWhitespace(text[start - 1])) {
      start--;
    }
    if (start > 0
        && start < length
        && Characters.isHan(Character.codePointBefore(text, start))
        && isOneLineBreak(start, length)) {
      length = start;
    }
  }

  /** Whether a span of white space ends exactly one line. */
  private boolean isOneLineBreak(int start, int end) {
    int breaks = 0;
    for (int at = start; at < end; at++) {
      boolean crlf = text[at] == '\r' && at + 1 < end && text[at + 1] == '\n';
      breaks += text[at] == '\n' || text[at] == '\r' && !crlf ? 1 : 0;
    }
    return breaks == 1;
  }

  void reset() {
    raw.reset();
    rawPosition = 0;
    consumed = 0;
    length = 0;
    exhausted = false;
  }
}
