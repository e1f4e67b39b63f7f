package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;

/** Scores each segment by a {@link Plan}, and leaves all else to the plain query. */
final class WindowedWeight extends Weight {
  /** Under a filter with this many times fewer hits, skipping to each is cheaper than a window. */
  private static final int SPARSE_FILTER = 512;

  private final Plan plan;
  private final LazyWeight plain;
  private final TopScores top;
  private final AtomicReference<Scratch> spare = new AtomicReference<>();

  WindowedWeight(Query query, Plan plan, LazyWeight plain, TopScores top) {
    super(query);
    this.plan = plan;
    this.plain = plain;
    this.top = top;
  }

  @Override
  public ScorerSupplier scorerSupplier(LeafReaderContext segment) {
    long cost = cost(segment);
    return new ScorerSupplier() {
      @Override
      public Scorer get(long leadCost) throws IOException {
        Scorer skipping = leadCost < cost / SPARSE_FILTER ? plain.get().scorer(segment) : null;
        return skipping != null ? skipping : scorer(segment);
      }

      @Override
      public long cost() {
        return cost;
      }
    };
  }

  @Override
  public WindowedScorer scorer(LeafReaderContext segment) {
    return new WindowedScorer(this, new WindowHits(plan, segment, spare), top, cost(segment));
  }

  @Override
  public BulkScorer bulkScorer(LeafReaderContext segment) {
    return scorer(segment).inBulk();
  }

  private long cost(LeafReaderContext segment) {
    long maxDoc = segment.reader().maxDoc();
    return Math.min(maxDoc, 1 + plan.cover().postings() * maxDoc / plan.maxDoc());
  }

  @Override
  public Explanation explain(LeafReaderContext segment, int doc) throws IOException {
    return plain.get().explain(segment, doc);
  }

  @Override
  public Matches matches(LeafReaderContext segment, int doc) throws IOException {
    return plain.get().matches(segment, doc);
  }

  @Override
  public boolean isCacheable(LeafReaderContext segment) {
    return false;
  }
}
