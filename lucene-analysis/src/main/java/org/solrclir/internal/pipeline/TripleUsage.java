package org.solrclir.internal.pipeline;

import java.util.List;
import org.solrclir.internal.triples.ParsedQuery;
import org.solrclir.internal.triples.TripleStrategy;
import org.solrclir.internal.triples.TripleTable;
import org.solrclir.select.Strategy;

/** Gives the triple strategy the tables of triples that a user has in the queries' languages. */
public final class TripleUsage {
  private TripleUsage() {}

  /** The strategy with these tables; any other strategy is returned as it is. */
  public static Strategy apply(Strategy strategy, List<TripleTable> tables) {
    return strategy instanceof TripleStrategy<?> triples
        ? (Strategy)
            triples.withParser((query, lexicon) -> ParsedQuery.of(query, lexicon).withUsage(tables))
        : strategy;
  }
}
