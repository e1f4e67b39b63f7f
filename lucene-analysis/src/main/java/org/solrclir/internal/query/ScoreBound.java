package org.solrclir.internal.query;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.search.similarities.PerFieldSimilarityWrapper;
import org.apache.lucene.search.similarities.Similarity;

/**
 * A flat disjunction of terms that scores every document at least as high as a given query does. A
 * dismax is at most the sum of its parts. So is a phrase under BM25, since its idf is the sum of
 * its terms' and it occurs no more often than any of them.
 */
final class ScoreBound {
  /** Room for the rounding of sums that are added up in another order. */
  private static final float MARGIN = 1.001f;

  /** With more, words may swap places, and one occurrence may be in many matches. */
  private static final int MAX_SLOP = 1;

  /** With a slop of 1, "a b" occurs one and a half times in "a b b". */
  private static final float SLOPPY_FREQUENCY = 1.5f;

  private final Similarity similarity;
  private final Map<Term, Float> boosts = new TreeMap<>();

  private ScoreBound(Similarity similarity) {
    this.similarity = similarity;
  }

  /** The bound of a rewritten query; empty unless it is a disjunction, which may have filters. */
  static Optional<Query> of(Query query, Similarity similarity) {
    ScoreBound bound = new ScoreBound(similarity);
    if (!bound.add(query, MARGIN) || bound.boosts.size() > IndexSearcher.getMaxClauseCount()) {
      return Optional.empty();
    }
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    bound.boosts.forEach(
        (term, boost) ->
            any.add(new BoostQuery(new TermQuery(term), boost), BooleanClause.Occur.SHOULD));
    return Optional.of(any.build());
  }

  private boolean add(Query query, float boost) {
    if (query instanceof BoostQuery boosted) {
      return add(boosted.getQuery(), boost * boosted.getBoost());
    }
    if (query instanceof DisjunctionMaxQuery best) {
      return best.getDisjuncts().stream().allMatch(part -> add(part, boost));
    }
    if (query instanceof BooleanQuery bool) {
      return isDisjunction(bool)
          && bool.clauses().stream()
              .filter(BooleanClause::isScoring)
              .allMatch(clause -> add(clause.getQuery(), boost));
    }
    if (query instanceof PhraseQuery phrase) {
      return phrase.getSlop() <= MAX_SLOP
          && Arrays.stream(phrase.getTerms())
              .allMatch(term -> add(term, boost * (phrase.getSlop() == 0 ? 1 : SLOPPY_FREQUENCY)));
    }
    return query instanceof TermQuery one && add(one.getTerm(), boost);
  }

  /** Whether, filters aside, it takes one of the query's clauses to match, and any one will do. */
  private static boolean isDisjunction(BooleanQuery query) {
    List<BooleanClause.Occur> occurs =
        query.clauses().stream()
            .map(BooleanClause::getOccur)
            .filter(occur -> occur != BooleanClause.Occur.FILTER)
            .toList();
    int least = query.getMinimumNumberShouldMatch();
    boolean filtered = occurs.size() < query.clauses().size();
    return occurs.equals(List.of(BooleanClause.Occur.MUST))
        || (occurs.stream().allMatch(BooleanClause.Occur.SHOULD::equals)
            && (filtered ? least == 1 : least <= 1));
  }

  private boolean add(Term term, float boost) {
    Similarity own =
        similarity instanceof PerFieldSimilarityWrapper perField
            ? perField.get(term.field())
            : similarity;
    return Float.isFinite(boosts.merge(term, boost, Float::sum)) && own instanceof BM25Similarity;
  }
}
