package org.solrclir.internal.scoring;

import java.io.IOException;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;

/** A clause of any other kind, such as a wildcard or a function, which Lucene's scorer reads. */
final class ClauseSource extends Source {

  private final Weight clause;
  private final int maxDoc;

  ClauseSource(int index, Weight clause, int maxDoc) {
    super(index);
    this.clause = clause;
    this.maxDoc = maxDoc;
  }

  @Override
  long postings() {
    return maxDoc;
  }

  @Override
  float maxScore() {
    return Float.POSITIVE_INFINITY;
  }

  @Override
  Postings open(SegmentFields fields, boolean scored) throws IOException {
    Scorer scorer = clause.scorer(fields.segment());
    return new Postings(scorer == null ? null : scorer.iterator()) {
      @Override
      int value() throws IOException {
        return scored ? Float.floatToIntBits(scorer.score()) : 0;
      }

      @Override
      int completed(int value, int doc) {
        return value;
      }

      @Override
      float score(int value) {
        return scoreOf(value);
      }
    };
  }

  /** A document's value is the bits of its score. */
  static float scoreOf(int value) {
    return Float.intBitsToFloat(value);
  }
}
