package org.solrclir.internal.query;

import java.util.Objects;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.solrclir.internal.scoring.Hits;

/**
 * A clause that scores more documents than it matches. It stands in a query while that is put
 * together, and {@link MatchFilter} then takes its two sides apart.
 */
final class RankedClause extends Query {
  private final Query scoring;
  private final Query matching;

  private RankedClause(Query scoring, Query matching) {
    this.scoring = scoring;
    this.matching = matching;
  }

  /**
   * The clause with these sides, or just the scoring one if both have the same hits.
   *
   * @param matching a query whose hits are among those of {@code scoring}
   */
  static Query of(Query scoring, Query matching) {
    return Hits.of(matching).include(Hits.of(scoring))
        ? scoring
        : new RankedClause(scoring, matching);
  }

  Query scoring() {
    return scoring;
  }

  Query matching() {
    return matching;
  }

  /** Inside a query that {@link MatchFilter} cannot open, the clause is filtered on its own. */
  @Override
  public Query rewrite(IndexSearcher searcher) {
    return MatchFilter.apply(this);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    MatchFilter.apply(this).visit(visitor);
  }

  @Override
  public String toString(String field) {
    return '(' + MatchFilter.apply(this).toString(field) + ')';
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RankedClause clause
        && scoring.equals(clause.scoring)
        && matching.equals(clause.matching);
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), scoring, matching);
  }
}
