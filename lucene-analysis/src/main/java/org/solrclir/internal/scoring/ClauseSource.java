package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.ArrayUtil;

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
  Postings open(LeafReaderContext segment, Map<String, TermsEnum> dictionaries, float weight)
      throws IOException {
    Scorer scorer = clause.scorer(segment);
    return scorer == null ? Postings.none() : new Scores(scorer, weight);
  }

  /** The clause's documents, with their scores. */
  static final class Scores extends Postings {
    private final Scorer scorer;
    private final float weight;
    private float[] kept = new float[0];

    private Scores(Scorer scorer, float weight) {
      super(scorer.iterator());
      this.scorer = scorer;
      this.weight = weight;
    }

    @Override
    float keep(int at, int doc) throws IOException {
      if (weight < 0) {
        return 0;
      }
      kept = ArrayUtil.grow(kept, at + 1);
      kept[at] = scorer.score();
      return weight * kept[at];
    }

    float score(int at) {
      return kept[at];
    }
  }
}
