package org.solrclir.internal.scoring;

import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;

/** Lucene's weight for a query. Making one looks up its terms, so that waits until it is needed. */
final class LazyWeight {
  private final IndexSearcher searcher;
  private final Query query;
  private final ScoreMode mode;
  private final float boost;
  private Weight weight;

  LazyWeight(IndexSearcher searcher, Query query, ScoreMode mode, float boost) {
    this.searcher = searcher;
    this.query = query;
    this.mode = mode;
    this.boost = boost;
  }

  synchronized Weight get() throws IOException {
    if (weight == null) {
      // The searcher would add its cache, which evaluates a phrase in every document.
      weight = query.createWeight(searcher, mode, boost);
    }
    return weight;
  }
}
