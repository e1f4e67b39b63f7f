package org.solrclir.internal.corpus;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.ArrayUtil;

/** Counts all pairs of some expressions at once, in one pass over their occurrences. */
final class PairCounter {
  private static final int ID_BITS = 16;

  private final List<String> expressions;
  private final int window;
  private final boolean byDocument;
  private final int[] horizons;
  private final int[] counts;
  private final int[] distances;
  private final int[] adjacent;

  /** Counts a pair only in the documents that come before both of its expressions' horizons. */
  PairCounter(List<String> expressions, int[] horizons, int window, boolean byDocument) {
    this.expressions = expressions;
    this.horizons = horizons;
    this.window = window;
    this.byDocument = byDocument;
    counts = new int[expressions.size() * expressions.size()];
    distances = new int[counts.length];
    adjacent = new int[counts.length];
  }

  /** Adds the pairs of one field, given each expression's occurrences and span in it. */
  void add(Occurrences[] occurrences, int[] spans) {
    int[] limits = new int[occurrences.length];
    Arrays.setAll(limits, id -> occurrences[id].countBefore(horizons[id]));
    long[] shared = sharedDocuments(occurrences, limits);
    // A shared document's number among the shared ones is the number of bits before its own.
    int[] ranks = new int[shared.length + 1];
    for (int word = 0; word < shared.length; word++) {
      ranks[word + 1] = ranks[word] + Long.bitCount(shared[word]);
    }
    // Chain each document's occurrences together, which is much cheaper than sorting them all.
    int[] first = new int[ranks[shared.length]];
    int[] next = new int[256];
    long[] entries = new long[next.length];
    int entry = 0;
    for (int id = 0; id < occurrences.length && first.length > 0; id++) {
      long[] places = occurrences[id].places();
      next = ArrayUtil.grow(next, entry + limits[id] + 1);
      entries = ArrayUtil.grow(entries, entry + limits[id] + 1);
      for (int i = 0; i < limits[id]; i++) {
        int document = Occurrences.document(places[i]);
        long word = shared[document >> 6];
        if ((word & 1L << document) != 0) {
          int rank = ranks[document >> 6] + Long.bitCount(word & (1L << document) - 1);
          entries[++entry] = (places[i] & 0xFFFFFFFFL) << ID_BITS | id;
          next[entry] = first[rank];
          first[rank] = entry;
        }
      }
    }
    addChains(first, next, entries, spans);
  }

  private void addChains(int[] first, int[] next, long[] entries, int[] spans) {
    long[] together = new long[16];
    for (int start : first) {
      int length = 0;
      for (int at = start; at != 0; at = next[at]) {
        together = ArrayUtil.grow(together, length + 1);
        together[length++] = entries[at];
      }
      Arrays.sort(together, 0, length);
      addDocument(together, length, spans);
    }
  }

  /** A bit for each document that has two of the expressions or more. No other holds a pair. */
  private long[] sharedDocuments(Occurrences[] occurrences, int[] limits) {
    long[] seen = new long[Arrays.stream(horizons).max().orElse(0) / Long.SIZE + 1];
    long[] shared = new long[seen.length];
    for (int id = 0; id < occurrences.length; id++) {
      long[] places = occurrences[id].places();
      int previous = -1;
      for (int i = 0; i < limits[id]; i++) {
        int document = Occurrences.document(places[i]);
        long bit = document == previous ? 0 : 1L << document;
        shared[document >> 6] |= seen[document >> 6] & bit;
        seen[document >> 6] |= bit;
        previous = document;
      }
    }
    return shared;
  }

  private void addDocument(long[] entries, int length, int[] spans) {
    for (int i = 0; i < length; i++) {
      int x = (char) entries[i];
      long end = (entries[i] >>> ID_BITS) + spans[x];
      for (int j = i + 1; j < length; j++) {
        int y = (char) entries[j];
        long distance = byDocument ? 1 : (entries[j] >>> ID_BITS) - end;
        if (distance >= window) {
          break;
        }
        if (distance > 0 && x != y) {
          int cell = x * expressions.size() + y;
          counts[cell]++;
          distances[cell] += (int) distance;
          adjacent[cell] += !byDocument && distance <= PairCounts.ADJACENT ? 1 : 0;
        }
      }
    }
  }

  Map<PairCounts.Pair, PairCounts.Tally> pairs() {
    Map<PairCounts.Pair, PairCounts.Tally> pairs = new HashMap<>();
    int size = expressions.size();
    for (int cell = 0; cell < counts.length; cell++) {
      if (counts[cell] > 0) {
        pairs.put(
            new PairCounts.Pair(expressions.get(cell / size), expressions.get(cell % size)),
            new PairCounts.Tally(counts[cell], distances[cell], adjacent[cell]));
      }
    }
    return pairs;
  }
}
