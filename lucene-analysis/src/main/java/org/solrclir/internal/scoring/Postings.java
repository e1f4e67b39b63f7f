package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;

/**
 * A source's documents in one segment. It holds those that were read for the current window, each
 * with a value from which its score follows.
 */
abstract class Postings {
  /** A binary search costs about as much as looking at this many documents. */
  private static final int SEARCH_COST = 16;

  private final DocIdSetIterator docs;

  /** For each document that was read, its offset in the window above its value. */
  private long[] read = new long[0];

  private int count;
  private int base = -1;
  private int doc;
  private boolean bounded;

  /** The documents of an iterator, or none if that is null. */
  Postings(DocIdSetIterator docs) {
    this.docs = docs;
    doc = docs == null ? DocIdSetIterator.NO_MORE_DOCS : -1;
  }

  /** The value of the document that the iterator is on. */
  abstract int value() throws IOException;

  /** A document's value with what else scoring needs, which is looked up only for a few. */
  abstract int completed(int value, int doc) throws IOException;

  /** The source's score for a completed value, with no boost. */
  abstract float score(int value);

  /** Its first document from {@code target} on. */
  final int advance(int target) throws IOException {
    if (doc < target) {
      doc = docs.advance(target);
    }
    return doc;
  }

  /** Whether it has been read in a window, or is known to have no document there. */
  final boolean isRead(int windowBase, int windowEnd) {
    return base == windowBase || doc >= windowEnd;
  }

  /** Whether the bounds of a window's documents have all that this source adds to them. */
  final boolean isBounded(int windowBase, int windowEnd) {
    return base == windowBase ? bounded || count == 0 : doc >= windowEnd;
  }

  /** Reads all its documents in a window. */
  final void readAll(int windowBase, int windowEnd) throws IOException {
    int at = 0;
    int next = advance(windowBase);
    for (; next < windowEnd; next = docs.nextDoc()) {
      keep(at++, next - windowBase);
    }
    finish(windowBase, at, next);
  }

  /** Reads only the wanted documents of a window, by skipping to each. */
  final void readWanted(int windowBase, Offsets wanted) throws IOException {
    int at = 0;
    int next = doc;
    int place = wanted.rank(Math.max(next, windowBase) - windowBase);
    while (place < wanted.count()) {
      int target = windowBase + wanted.get(place);
      if (next < target) {
        next = docs.advance(target);
      }
      if (next == target) {
        keep(at++, next - windowBase);
        place++;
      } else {
        place = wanted.rank(next - windowBase);
      }
    }
    finish(windowBase, at, next);
  }

  private void keep(int at, int offset) throws IOException {
    if (at == read.length) {
      read = ArrayUtil.grow(read, 2 * at + 8);
    }
    read[at] = entry(offset, value());
  }

  private static long entry(int offset, int value) {
    return (long) offset << Integer.SIZE | Integer.toUnsignedLong(value);
  }

  private void finish(int windowBase, int documents, int next) {
    base = windowBase;
    count = documents;
    doc = next;
    bounded = false;
  }

  /** Forgets all but the wanted documents of those that were read. */
  final void retain(Offsets wanted) {
    int kept = 0;
    if (wanted.count() * SEARCH_COST < count) {
      for (int place = 0, at = 0; place < wanted.count() && at < count; place++) {
        // No entry equals the one below an offset's least, so this is the point of insertion.
        at = -1 - Arrays.binarySearch(read, at, count, entry(wanted.get(place), 0) - 1);
        if (at < count && offset(at) == wanted.get(place)) {
          read[kept++] = read[at++];
        }
      }
    } else {
      for (int at = 0; at < count; at++) {
        read[kept] = read[at];
        kept += wanted.has(offset(at)) ? 1 : 0;
      }
    }
    count = kept;
  }

  /** Adds its weighted score to the bound of each document that it holds. */
  final void addTo(float[] bounds, float weight) throws IOException {
    for (int at = 0; at < count; at++) {
      int offset = offset(at);
      int value = completed(valueAt(at), base + offset);
      read[at] = entry(offset, value);
      bounds[offset] += weight * score(value);
    }
    bounded = true;
  }

  /** Marks the documents that it holds. */
  final void mark(FixedBitSet marks) {
    long[] words = marks.getBits();
    for (int at = 0; at < count; at++) {
      int offset = offset(at);
      words[offset >> 6] |= 1L << offset;
    }
  }

  /** How many documents it holds for a window. */
  final int countIn(int windowBase) {
    return base == windowBase ? count : 0;
  }

  final int offset(int at) {
    return (int) (read[at] >>> Integer.SIZE);
  }

  final int valueAt(int at) {
    return (int) read[at];
  }
}
