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
    int limit = Math.min(horizon, other.horizon);
    int mine = countBefore(limit);
    int theirs = other.countBefore(limit);
    LongList both = new LongArrayList();
    for (int i = 0, j = 0; i < mine && j < theirs; ) {
      long gap = places[i] + distance - other.places[j];
      if (gap == 0) {
        both.add(places[i]);
      }
      // Which list is behind cannot be predicted, so each moves on by a sign bit, not by a branch.
      i += (int) ((gap - 1) >>> 63);
      j += (int) ((-gap - 1) >>> 63);
    }
    return new Occurrences(both.toLongArray(), limit);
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
