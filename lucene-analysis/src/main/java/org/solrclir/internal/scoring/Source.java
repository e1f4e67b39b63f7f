package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.TermsEnum;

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

  /**
   * Its documents in a segment.
   *
   * @param weight the most that a unit of its score adds to the query's; negative if it does not
   *     score
   */
  abstract Postings open(
      LeafReaderContext segment, Map<String, TermsEnum> dictionaries, float weight)
      throws IOException;
}
