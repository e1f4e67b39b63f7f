package org.solrclir.internal.adapting;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;

/**
 * Finds the heaviest keys of a stream in fixed memory, by lossy counting (Manku and Motwani, 2002).
 * When the table is full its lighter half goes, and later keys start from the weight that was lost,
 * so that a key which first comes late is not crowded out.
 */
final class FrequentKeys {
  private final int capacity;
  private final Long2IntOpenHashMap weights = new Long2IntOpenHashMap();

  FrequentKeys(int capacity) {
    this.capacity = capacity;
  }

  void add(long key, int weight) {
    weights.addTo(key, weight);
    if (weights.size() >= capacity) {
      int floor = weightAt(capacity / 2);
      weights.values().removeIf((int held) -> held <= floor);
      weights.defaultReturnValue(floor);
    }
  }

  /** The heaviest keys, at most {@code most}. */
  LongSet heaviest(int most) {
    int floor = weights.size() <= most ? 0 : weightAt(most);
    LongSet keys = new LongOpenHashSet();
    // Those that tie with the lightest take what room the others leave.
    for (int least : new int[] {floor + 1, floor}) {
      for (Long2IntMap.Entry entry : weights.long2IntEntrySet()) {
        if (entry.getIntValue() >= least && keys.size() < most) {
          keys.add(entry.getLongKey());
        }
      }
    }
    return keys;
  }

  private int weightAt(int rank) {
    int[] sorted = weights.values().toIntArray();
    Arrays.sort(sorted);
    return sorted[sorted.length - rank];
  }
}
