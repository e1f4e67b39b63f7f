package org.solrclir.internal.scoring;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.lucene.util.FixedBitSet;

/** The working memory for evaluating a window. The segments of a search take turns with it. */
final class Scratch {
  private final Deque<FixedBitSet> bits = new ArrayDeque<>();
  private final Deque<Totals> totals = new ArrayDeque<>();

  private final Offsets offsets = new Offsets();

  Offsets offsets() {
    return offsets;
  }

  /** An empty set of a window's documents. */
  FixedBitSet takeBits() {
    FixedBitSet taken = bits.isEmpty() ? new FixedBitSet(Window.SIZE) : bits.pop();
    taken.clear();
    return taken;
  }

  FixedBitSet takeCopy(FixedBitSet original) {
    FixedBitSet copy = takeBits();
    copy.or(original);
    return copy;
  }

  Totals takeTotals() {
    return totals.isEmpty() ? new Totals() : totals.pop();
  }

  void giveBack(FixedBitSet used) {
    bits.push(used);
  }

  void giveBack(Totals drained) {
    totals.push(drained);
  }
}
