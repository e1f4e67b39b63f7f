package org.solrclir.internal.corpus;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;

/**
 * Where an expression occurs in the sampled documents that come before {@code horizon}.
 *
 * @param places in order; each has a document's number in its high half and a position in its low
 */
record Occurrences(long[] places, int horizon) {

  static long place(int document, int position) {
    return (long) document << 32 | position;
  }

  static int document(long place) {
    return (int) (place >>> 32);
  }

  /** Those of these places from which {@code other} occurs {@code distance} positions on. */
  Occurrences followedBy(Occurrences other, int distance) {
    LongList both = new LongArrayList();
    int j = 0;
    for (int i = 0; i < places.length && j < other.places.length; i++) {
      j = other.ceiling(j, places[i] + distance);
      if (j < other.places.length && other.places[j] == places[i] + distance) {
        both.add(places[i]);
      }
    }
    return new Occurrences(both.toLongArray(), Math.min(horizon, other.horizon));
  }

  /** The first index from {@code from} on whose place is at least this one, found by galloping. */
private int ceiling(int from, long place) {
  int low = from;
  int high = from;
  for (int step = 1; high < places.length && places[high] < place; step *= 2) {
    low = high + 1;
    high += step;
  }
  int at = Arrays.binarySearch(places, low, Math.min(high, places.length), place);
  return at < 0 ? -at - 1 : at;
}

/** The number of places in the documents before {@code limit}. */
  int countBefore(int limit) {
    int at = Arrays.binarySearch(places, place(limit, 0) - 1);
    return at < 0 ? -at - 1 : at + 1;
  }

  /** The number of documents that have a place. */
  int documents() {
    int count = 0;
    for (int i = 0; i < places.length; i++) {
      count += i == 0 || document(places[i]) != document(places[i - 1]) ? 1 : 0;
    }
    return count;
  }
}
