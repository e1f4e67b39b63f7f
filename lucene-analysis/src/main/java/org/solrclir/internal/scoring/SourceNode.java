package org.solrclir.internal.scoring;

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
      float score(Postings postings, int at) {
        if (scorer == null) {
          scorer = term.scorer(boost);
        }
        return ((TermSource.Occurrences) postings).score(at, scorer);
      }
    };
  }

  /** A clause whose scorer has its boost already. */
  static Node of(ClauseSource clause) {
    return new SourceNode(clause, 1) {
      @Override
      float score(Postings postings, int at) {
        return ((ClauseSource.Scores) postings).score(at);
      }
    };
  }

  abstract float score(Postings postings, int at);

  @Override
  public boolean mayMatch(Window window) {
    return window.postings(source).count() > 0;
  }

  @Override
  public void match(Window window, FixedBitSet within, FixedBitSet marks) {
    Postings postings = window.postings(source);
    for (int at = 0; at < postings.count(); at++) {
      marks.set(postings.offset(at));
    }
  }

  @Override
  public void score(Window window, FixedBitSet within, Totals totals) {
    Postings postings = window.postings(source);
    for (int at = 0; at < postings.count(); at++) {
      if (within.get(postings.offset(at))) {
        totals.add(postings.offset(at), score(postings, at));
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
}
