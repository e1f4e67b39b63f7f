package org.solrclir.internal.scoring;

import java.io.IOException;

/** A distinct term of a query, or a clause that is read through its own scorer. */
abstract class Source {
  private final int index;

  /** A source with this place among those of its plan. */
  Source(int index) {
    this.index = index;
  }

  int index() {
    return index;
  }

  /** How many documents of the index it has, at most. */
  abstract long postings();

  /** The highest score that it gives. */
  abstract float maxScore();

  /** Its documents in a segment, with their values only if they are to be scored. */
  abstract Postings open(SegmentFields fields, boolean scored) throws IOException;
}
