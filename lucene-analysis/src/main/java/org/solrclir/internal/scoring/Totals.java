package org.solrclir.internal.scoring;

import java.util.Arrays;

/** The scores that some clauses gave the documents of a window. Work on it follows their number. */
final class Totals {
  private static final float NONE = -1;

  private final float[] best = new float[Window.SIZE];
  private final double[] others = new double[Window.SIZE];
  private final short[] scored = new short[Window.SIZE];
  private int count;

  Totals() {
    Arrays.fill(best, NONE);
  }

  void add(int offset, float score) {
    float before = best[offset];
    if (before == NONE) {
      scored[count++] = (short) offset;
      best[offset] = score;
      others[offset] = 0;
    } else {
      best[offset] = Math.max(before, score);
      others[offset] += Math.min(before, score);
    }
  }

  /** Passes on each document's best score plus a share of its others, and forgets them. */
  void drain(float tie, Totals parent) {
    while (count > 0) {
      int offset = scored[--count];
      parent.add(offset, (float) (best[offset] + others[offset] * tie));
      best[offset] = NONE;
    }
  }

  /** Stores each document's only score, and forgets them. */
  void drain(float[] scores) {
    while (count > 0) {
      int offset = scored[--count];
      scores[offset] = best[offset];
      best[offset] = NONE;
    }
  }
}
