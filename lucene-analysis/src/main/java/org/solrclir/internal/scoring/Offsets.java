package org.solrclir.internal.scoring;

import org.apache.lucene.util.FixedBitSet;

/** Some documents of a window, both as marks and as a list in order. */
final class Offsets {
  private final FixedBitSet marks = new FixedBitSet(Window.SIZE);
  private final long[] words = marks.getBits();
  private final short[] list = new short[Window.SIZE];

  /** For each word of the marks, how many documents come before it. */
  private final int[] before = new int[words.length];

  private int count;

  /** Becomes those of some documents whose score is at least {@code least}. */
  Offsets set(FixedBitSet docs, float[] scores, float least) {
    long[] given = docs.getBits();
    int kept = 0;
    for (int word = 0; word < words.length; word++) {
      before[word] = kept;
      long keptBits = 0;
      for (long left = given[word]; left != 0; left &= left - 1) {
        int offset = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        // A branch here would be mispredicted about every other time.
        int stays = scores[offset] < least ? 0 : 1;
        list[kept] = (short) offset;
        kept += stays;
        keptBits |= (long) stays << offset;
      }
      words[word] = keptBits;
    }
    count = kept;
    return this;
  }

  /** Drops the documents whose score is below {@code least}. */
  Offsets keepAtLeast(float[] scores, float least) {
    return set(marks, scores, least);
  }

  /**
   * How many of the documents come before an offset, which is the place of the next in the list.
   */
  int rank(int offset) {
    if (offset >= Window.SIZE) {
      return count;
    }
    return before[offset >> 6] + Long.bitCount(words[offset >> 6] & ~(-1L << offset));
  }

  boolean has(int offset) {
    return (words[offset >> 6] & 1L << offset) != 0;
  }

  FixedBitSet marks() {
    return marks;
  }

  int count() {
    return count;
  }

  int get(int place) {
    return list[place];
  }
}
