package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.FixedBitSet;

/** A clause that has the documents of one source. */
abstract class SourceNode implements Node {
  private final Source source;
  private final float boost;

  SourceNode(Source source, float boost) {
    this.source = source;
    this.boost = boost;
  }

  /** A term under a boost. */
  static Node of(TermSource term, float boost) {
    return new SourceNode(term, boost) {
      /** Most clauses are never scored. Threads that race here make equal scorers. */
      private volatile SimScorer scorer;

      @Override
      float score(int value) {
        if (scorer == null) {
          scorer = term.scorer(boost);
        }
        return TermSource.scoreOf(value, scorer);
      }
    };
  }

  /** A clause whose scorer has its boost already. */
  static Node of(ClauseSource clause) {
    return new SourceNode(clause, 1) {
      @Override
      float score(int value) {
        return ClauseSource.scoreOf(value);
      }
    };
  }

  abstract float score(int value);

  @Override
  public boolean mayMatch(Window window) {
    return window.count(source) > 0;
  }

  @Override
  public void match(Window window, FixedBitSet within, FixedBitSet marks) throws IOException {
    if (mayMatch(window)) {
      window.postings(source).mark(marks);
    }
  }

  @Override
  public void score(Window window, FixedBitSet within, Totals totals) throws IOException {
    for (int at = 0, count = window.count(source); at < count; at++) {
      Postings postings = window.postings(source);
      if (within.get(postings.offset(at))) {
        totals.add(postings.offset(at), score(postings.valueAt(at)));
      }
    }
  }

  @Override
  public Cover cover() {
    return new Cover(Set.of(source), source.postings());
  }

  @Override
  public Map<Source, Float> bound() {
    return Map.of(source, boost);
  }

  @Override
  public float maxScore(float[] bySource) {
    return boost > 0 ? boost * bySource[source.index()] : 0;
  }
}
