package org.solrclir.internal.query;

import java.io.IOException;
import java.util.Optional;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FilterScorer;
import org.apache.lucene.search.FilterWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;

/**
 * A query with the same hits and scores as another, whose top hits are found faster.
 *
 * <p>Lucene skips well through a flat disjunction of terms, and poorly through one of nested dismax
 * and phrase queries. So it is given the flat {@link ScoreBound} to skip through, and only the
 * documents that are competitive by that bound are scored by the real query.
 */
public final class ScreenedQuery extends Query {
  private final Query query;

  /** Screens {@code query} wherever only top hits are wanted and its form allows. */
  public ScreenedQuery(Query query) {
    this.query = query;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    Query rewritten = searcher.rewrite(query);
    return rewritten == query ? this : new ScreenedQuery(rewritten);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost)
      throws IOException {
    Optional<Query> bound =
        mode == ScoreMode.TOP_SCORES
            ? ScoreBound.of(query, searcher.getSimilarity())
            : Optional.empty();
    if (bound.isEmpty()) {
      return searcher.createWeight(query, mode, boost);
    }
    Weight screen = searcher.createWeight(searcher.rewrite(bound.get()), mode, boost);
    return new FilterWeight(this, searcher.createWeight(query, ScoreMode.COMPLETE, boost)) {
      @Override
      public BulkScorer bulkScorer(LeafReaderContext segment) throws IOException {
        BulkScorer candidates = screen.bulkScorer(segment);
        Scorer exact = candidates == null ? null : in.scorer(segment);
        return exact == null ? null : new Screening(candidates, exact);
      }

      /** As a clause of another query, it is scored in full. */
      @Override
      public Scorer scorer(LeafReaderContext segment) throws IOException {
        Scorer exact = in.scorer(segment);
        return exact == null
            ? null
            : new FilterScorer(exact, this) {
              @Override
              public float getMaxScore(int upTo) {
                return Float.MAX_VALUE;
              }
            };
      }
    };
  }

  private static final class Screening extends BulkScorer {
    private final BulkScorer candidates;
    private final Scorer exact;
    private final DocIdSetIterator matches;
    private float competitive;

    Screening(BulkScorer candidates, Scorer exact) {
      this.candidates = candidates;
      this.exact = exact;
      this.matches = exact.iterator();
    }

    @Override
    public int score(LeafCollector collector, Bits live, int min, int max) throws IOException {
      LeafCollector screen =
          new LeafCollector() {
            private Scorable bound;

            @Override
            public void setScorer(Scorable scorer) throws IOException {
              bound = scorer;
              collector.setScorer(exactScores(scorer));
            }

            @Override
            public void collect(int doc) throws IOException {
              if (bound.score() >= competitive
                  && (matches.docID() < doc ? matches.advance(doc) : matches.docID()) == doc) {
                collector.collect(doc);
              }
            }
          };
      return candidates.score(screen, live, min, max);
    }

    /** The collector sees the real scores, and its threshold goes to the bound. */
    private Scorable exactScores(Scorable bound) {
      return new Scorable() {
        @Override
        public float score() throws IOException {
          return exact.score();
        }

        @Override
        public int docID() {
          return exact.docID();
        }

        @Override
        public void setMinCompetitiveScore(float score) throws IOException {
          competitive = score;
          bound.setMinCompetitiveScore(score);
        }
      };
    }

    @Override
    public long cost() {
      return candidates.cost();
    }
  }

  @Override
  public void visit(QueryVisitor visitor) {
    query.visit(visitor.getSubVisitor(BooleanClause.Occur.MUST, this));
  }

  @Override
  public String toString(String field) {
    return query.toString(field);
  }

  @Override
  public boolean equals(Object other) {
    return sameClassAs(other) && query.equals(((ScreenedQuery) other).query);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + query.hashCode();
  }
}
