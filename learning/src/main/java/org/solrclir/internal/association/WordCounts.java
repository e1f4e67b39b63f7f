package org.solrclir.internal.association;

import it.unimi.dsi.fastutil.HashCommon;

/** Counts words by their hashes, in a table whose size does not grow with the vocabulary. */
final class WordCounts {
  private static final int SLOTS = 1 << 19;

  private final int[] counts = new int[SLOTS];
  private long total;

  void add(int hash) {
    if (counts[slot(hash)] < Integer.MAX_VALUE) {
      counts[slot(hash)]++;
    }
    total++;
  }

  /** The word's count, with that of any word that shares its slot. */
  int count(int hash) {
    return counts[slot(hash)];
  }

  long total() {
    return total;
  }

  private static int slot(int hash) {
    return HashCommon.mix(hash) & (SLOTS - 1);
  }
}
