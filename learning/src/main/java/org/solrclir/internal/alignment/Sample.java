package org.solrclir.internal.alignment;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * As many items as fit a budget. Beyond it, those whose keys have the lowest hashes are kept, which
 * is an even sample whatever order the items come in.
 */
public final class Sample<K, V> {
  private record Entry<K>(K key, int rank, long cost) {}

  private final Map<K, V> items = new LinkedHashMap<>();
  private final PriorityQueue<Entry<K>> highestFirst =
      new PriorityQueue<>(Comparator.<Entry<K>>comparingInt(Entry::rank).reversed());
  private long room;
  private long lowestDropped = Long.MAX_VALUE;

  /** An empty sample, whose items' costs may add up to the budget. */
  public Sample(long budget) {
    room = budget;
  }

  /** Whether an item with this key is too late: the sample has dropped one that ranks before it. */
  public boolean excludes(K key) {
    return rank(key) >= lowestDropped;
  }

  /** Offers an item. Of two with one key, the first counts. */
  public void add(K key, V item, long cost) {
    if (excludes(key) || items.putIfAbsent(key, item) != null) {
      return;
    }
    highestFirst.add(new Entry<>(key, rank(key), cost));
    room -= cost;
    while (room < 0) {
      Entry<K> dropped = highestFirst.remove();
      items.remove(dropped.key);
      room += dropped.cost;
      lowestDropped = dropped.rank;
    }
  }

  private int rank(K key) {
    return HashCommon.murmurHash3(key.hashCode());
  }

  /** The items that are kept, in the order in which they came. */
  public Map<K, V> items() {
    return Collections.unmodifiableMap(items);
  }

  /** Whether every item is kept. */
  public boolean isWhole() {
    return lowestDropped == Long.MAX_VALUE;
  }
}
