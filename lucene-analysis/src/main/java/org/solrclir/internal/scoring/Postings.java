package org.solrclir.internal.scoring;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;

/** A source's documents in one segment. It holds those that were read for the current window. */
abstract class Postings {
  /** A source that the segment lacks. */
  static Postings none() {
    return new Postings(DocIdSetIterator.empty()) {
      @Override
      float keep(int at, int doc) {
        throw new AssertionError("there are no documents");
      }
    };
  }

  private final DocIdSetIterator docs;
  private int[] offsets = new int[0];
  private int count;
  private int base = -1;

  Postings(DocIdSetIterator docs) {
    this.docs = docs;
  }

  /**
   * Keeps what is needed to score the current document, which is number {@code at} of the window's.
   *
   * @return the most that it adds to the document's score
   */
  abstract float keep(int at, int doc) throws IOException;

  /** Its first document from {@code target} on. */
  final int advance(int target) throws IOException {
    return docs.docID() < target ? docs.advance(target) : docs.docID();
  }

  /** False if it is known to have no further document before {@code end}. */
  final boolean mayHaveBefore(int end) {
    return docs.docID() < end;
  }

  final boolean isReadFor(int windowBase) {
    return base == windowBase;
  }

  /** Reads all its documents in a window, marks them, and raises their bounds. */
  final void readAll(int windowBase, FixedBitSet marks, float[] bounds) throws IOException {
    start(windowBase);
    for (int doc = advance(base); doc - base < Window.SIZE; doc = docs.nextDoc()) {
      marks.set(doc - base);
      add(doc, bounds);
    }
  }

  /** Reads only the wanted documents of a window, by skipping to each. */
  final void readWanted(int windowBase, FixedBitSet wanted, float[] bounds) throws IOException {
    start(windowBase);
    for (int doc = Math.max(base, docs.docID()); doc - base < Window.SIZE; ) {
      int next = wanted.nextSetBit(doc - base);
      if (next == DocIdSetIterator.NO_MORE_DOCS) {
        return;
      }
      doc = advance(base + next);
      if (doc == base + next) {
        add(doc++, bounds);
      }
    }
  }

  private void start(int windowBase) {
    base = windowBase;
    count = 0;
  }

  private void add(int doc, float[] bounds) throws IOException {
    if (count == offsets.length) {
      offsets = ArrayUtil.grow(offsets, count + 1);
    }
    offsets[count] = doc - base;
    bounds[doc - base] += keep(count++, doc);
  }

  /** How many documents were read. */
  final int count() {
    return count;
  }

  /** The place in the window of a document that was read. */
  final int offset(int at) {
    return offsets[at];
  }
}
