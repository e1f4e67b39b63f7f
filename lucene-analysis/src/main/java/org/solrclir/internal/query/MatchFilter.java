package org.solrclir.internal.query;

import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.Query;
import org.solrclir.internal.scoring.Clauses;
import org.solrclir.internal.scoring.Hits;

/**
 * Finishes a query that is made of a {@link QueryAssembler}'s clauses, as {@code +scoring
 * #matching}. Both sides have the query's operators and minimum to match. The first has all the
 * translations and the phrase bonuses, and the second only the confident translations.
 */
public final class MatchFilter {
  private MatchFilter() {}

  /** The query with its filter, or without one that would change nothing. */
  public static Query apply(Query assembled) {
    Query scoring = scoring(assembled);
    if (scoring.equals(assembled)) {
      return assembled;
    }
    Hits matching = Hits.of(matching(assembled));
    return matching.include(Hits.of(scoring))
        ? scoring
        : new BooleanQuery.Builder()
            .add(scoring, Occur.MUST)
            .add(matching.query(), Occur.FILTER)
            .build();
  }

  /** The side that scores. It matches all that the query does, and may match more. */
  public static Query scoring(Query assembled) {
    return side(assembled, true);
  }

  /** The side that matches. It has the query's hits, scored by the confident translations alone. */
  public static Query matching(Query assembled) {
    return side(assembled, false);
  }

  private static Query side(Query query, boolean scoring) {
    if (query instanceof RankedClause clause) {
      return scoring ? clause.scoring() : clause.matching();
    }
    if (query instanceof BoostQuery boosted) {
      return new BoostQuery(side(boosted.getQuery(), scoring), boosted.getBoost());
    }
    if (query instanceof ConstantScoreQuery constant) {
      return new ConstantScoreQuery(side(constant.getQuery(), scoring));
    }
    if (query instanceof DisjunctionMaxQuery best) {
      return new DisjunctionMaxQuery(
          best.getDisjuncts().stream().map(part -> side(part, scoring)).toList(),
          best.getTieBreakerMultiplier());
    }
    if (query instanceof BooleanQuery bool) {
      BooleanQuery.Builder copy =
          new BooleanQuery.Builder()
              .setMinimumNumberShouldMatch(bool.getMinimumNumberShouldMatch());
      for (BooleanClause clause : bool) {
        // A weak translation of a prohibited word must not rule a document out.
        copy.add(side(Clauses.query(clause), scoring && clause.isScoring()), Clauses.occur(clause));
      }
      return copy.build();
    }
    return query;
  }
}
