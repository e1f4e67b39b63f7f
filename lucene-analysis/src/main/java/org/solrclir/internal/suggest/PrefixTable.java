package org.solrclir.internal.suggest;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/** Terms sorted by the key that is typed for them, so that those with a prefix are consecutive. */
final class PrefixTable {
  /**
   * A term under its key.
   *
   * @param cost the negative logarithm of the term's frequency
   */
  record Entry(String key, String term, float cost) {}

  private static final Comparator<Entry> BY_KEY = Comparator.comparing(Entry::key);
  private static final Comparator<Entry> BY_COST =
      Comparator.comparingDouble(Entry::cost).thenComparing(Entry::term);

  private final List<Entry> entries;

  PrefixTable(Stream<Entry> entries) {
    this.entries = entries.sorted(BY_KEY).toList();
  }

  Stream<Entry> entries() {
    return entries.stream();
  }

  /** The commonest entries whose key starts with a prefix, led by those with that very key. */
  List<Entry> commonest(String prefix, int most) {
    Comparator<Entry> order =
        Comparator.comparing((Entry entry) -> entry.key.length() > prefix.length())
            .thenComparing(BY_COST);
    PriorityQueue<Entry> best = new PriorityQueue<>(order.reversed());
    for (Entry entry : entries.subList(ceiling(prefix), ceiling(prefix + Character.MAX_VALUE))) {
      if (best.size() < most) {
        best.add(entry);
      } else if (order.compare(entry, best.peek()) < 0) {
        best.poll();
        best.add(entry);
      }
    }
    return best.stream().sorted(order).toList();
  }

  /** The place of the first entry whose key is not less than this one. */
  private int ceiling(String key) {
    Comparator<Entry> neverEqual = (entry, sought) -> BY_KEY.compare(entry, sought) < 0 ? -1 : 1;
    return -1 - Collections.binarySearch(entries, new Entry(key, key, 0), neverEqual);
  }
}
