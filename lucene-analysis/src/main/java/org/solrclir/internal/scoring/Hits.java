package org.solrclir.internal.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/**
 * What a query matches, without all that only scores: no boosts, no optional clauses, and nested
 * disjunctions as one flat list.
 *
 * @param alternatives the queries of which a hit matches at least one
 */
public record Hits(Set<Query> alternatives) {
  /** The query with no hits. */
  public static final Query NOTHING = new MatchNoDocsQuery("no confident translation");

  public static Hits of(Query query) {
    Hits hits = new Hits(new LinkedHashSet<>());
    hits.add(query);
    return hits;
  }

  private void add(Query query) {
    if (query instanceof BoostQuery boosted) {
      add(boosted.getQuery());
    } else if (query instanceof DisjunctionMaxQuery best) {
      best.forEach(this::add);
    } else if (query instanceof BooleanQuery any && isDisjunction(any)) {
      any.forEach(clause -> add(Clauses.query(clause)));
    } else if (query instanceof BooleanQuery bool) {
      alternatives.add(withoutScores(bool));
    } else if (!(query instanceof MatchNoDocsQuery)) {
      alternatives.add(query);
    }
  }

  private static boolean isDisjunction(BooleanQuery query) {
    return query.getMinimumNumberShouldMatch() <= 1
        && query.clauses().stream().allMatch(clause -> Clauses.occur(clause) == Occur.SHOULD);
  }

  private static Query withoutScores(BooleanQuery query) {
    int least = query.getMinimumNumberShouldMatch();
    boolean optional = least == 0 && query.clauses().stream().anyMatch(BooleanClause::isRequired);
    BooleanQuery.Builder kept = new BooleanQuery.Builder().setMinimumNumberShouldMatch(least);
    List<Hits> required = new ArrayList<>();
    for (BooleanClause clause : query) {
      if (clause.isRequired()) {
        Hits hits = of(Clauses.query(clause));
        // Of two required clauses, one that includes the other decides nothing.
        if (required.stream().noneMatch(hits::include)) {
          required.removeIf(wider -> wider.include(hits));
          required.add(hits);
        }
      } else if (!optional || clause.isProhibited()) {
        kept.add(of(Clauses.query(clause)).query(), Clauses.occur(clause));
      }
    }
    required.forEach(hits -> kept.add(hits.query(), Occur.MUST));
    return kept.build();
  }

  /** Whether the queries' forms show that, in any index, these hits include the others. */
  public boolean include(Hits others) {
    return others.alternatives.stream().allMatch(this::include);
  }

  private boolean include(Query other) {
    if (alternatives.contains(other)) {
      return true;
    }
    if (other instanceof PhraseQuery phrase) {
      return Arrays.stream(phrase.getTerms()).map(TermQuery::new).anyMatch(alternatives::contains);
    }
    return other instanceof BooleanQuery bool
        && bool.clauses().stream()
            .anyMatch(clause -> clause.isRequired() && include(of(Clauses.query(clause))));
  }

  public Query query() {
    if (alternatives.size() < 2) {
      return alternatives.stream().findAny().orElse(NOTHING);
    }
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    alternatives.forEach(alternative -> any.add(alternative, Occur.SHOULD));
    return any.build();
  }
}
