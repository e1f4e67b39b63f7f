package org.solrclir.segment;

import java.util.Arrays;
import java.util.Optional;
import org.solrclir.internal.text.Atoms;

/**
 * Numbers the positions of a window's text. A position is taken by a Chinese character, by an
 * ordinal such as 第十二, or by a run of letters or of digits, so that Mate60 takes two. They do not
 * depend on how the text is cut into words, and so a query and a document agree on them.
 */
final class Positions {
  /** A longer mixture of letters and digits is a code or a hash, whose parts mean nothing. */
  private static final int MAX_RUNS = 5;

  private final TextWindow window;
  private final NumberSpans numbers;

  /** For each index that starts a position, its end; otherwise 0. */
  private final int[] ends = new int[TextWindow.CAPACITY];

  /** For each index, the number of positions that start before it. */
  private final int[] before = new int[TextWindow.CAPACITY + 1];

  Positions(TextWindow window, NumberSpans numbers) {
    this.window = window;
    this.numbers = numbers;
  }

  /** Numbers the text that the window has now. */
  void find() {
    char[] text = window.text;
    int length = window.length();
    Arrays.fill(ends, 0, length, 0);
    for (int start = 0, end; start < length; start = end) {
      end = Atoms.end(text, start, length);
      Optional<Span> ordinal = numbers.ordinal(start);
      if (ordinal.isPresent()) {
        end = ordinal.get().end();
        ends[start] = end;
      } else if (Atoms.isWord(text, start, length)) {
        markRuns(start, end);
      }
    }
    for (int at = 0; at < length; at++) {
      before[at + 1] = before[at] + (ends[at] == 0 ? 0 : 1);
    }
  }

  private void markRuns(int start, int end) {
    int runs = 0;
    for (int at = start; at < end; at = ends[at]) {
      ends[at] = runEnd(at, end);
      runs++;
    }
    if (runs > MAX_RUNS) {
      Arrays.fill(ends, start, end, 0);
      ends[start] = end;
    }
  }

  private int runEnd(int start, int limit) {
    char[] text = window.text;
    boolean digits = Character.isDigit(text[start]);
    int end = start + 1;
    while (end < limit
        && !(digits ? Character.isLetter(text[end]) : Character.isDigit(text[end]))) {
      end++;
    }
    return end;
  }

  boolean startsAt(int index) {
    return index < window.length() && ends[index] != 0;
  }

  /** Whether an ordinal starts here. It is always a word of its own. */
  boolean isOrdinal(int start) {
    return window.text[start] == '第' && ends[start] > start + 1;
  }

  /** The end of the position that starts at {@code start}. */
  int end(int start) {
    return ends[start];
  }

  /** How many positions start in a span. */
  int count(int start, int end) {
    return before[end] - before[start];
  }
}
