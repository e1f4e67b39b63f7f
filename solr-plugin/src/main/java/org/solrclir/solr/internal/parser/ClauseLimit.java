package org.solrclir.solr.internal.parser;

import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.solr.core.SolrCore;
import org.apache.solr.search.SyntaxError;
import org.solrclir.internal.query.ClauseBudget;
import org.solrclir.model.Translation;

/** Makes a translated query fit {@code maxBooleanClauses}, which counts every nested leaf. */
record ClauseLimit(int clauses) {
  /** Makes the query for a translation. */
  @FunctionalInterface
  interface Builder {
    Query build(Translation translation) throws SyntaxError;
  }

  /** A query within the limit, and what is left of its translation. */
  record Fitted(Query query, Translation translation, boolean pruned) {}

  /** A query, and the most clauses that it can come to. */
  private record Attempt(Query query, int leaves) {}

  /** The lower of the node's limit and the core's. */
  static ClauseLimit of(SolrCore core) {
    return new ClauseLimit(
        Math.min(
            IndexSearcher.getMaxClauseCount(), core.getSolrConfig().booleanQueryMaxClauseCount));
  }

  /**
   * Drops the lightest translations for as long as the query has too many clauses.
   *
   * @throws IllegalArgumentException if one translation for each word is still too many
   */
  Fitted fit(Translation full, Builder builder) throws SyntaxError {
    Translation translation = full;
    Attempt attempt = attempt(translation, builder);
    while (attempt.leaves > clauses) {
      translation =
          ClauseBudget.prune(translation, (double) clauses / attempt.leaves)
              .orElseThrow(this::tooManyWords);
      attempt = attempt(translation, builder);
    }
    if (translation == full) {
      return new Fitted(attempt.query, full, false);
    }
    String note = "the lightest translations were dropped to stay within " + clauses + " clauses";
    return new Fitted(attempt.query, translation.withNote(note), true);
  }

  private Attempt attempt(Translation translation, Builder builder) throws SyntaxError {
    try {
      Query query = builder.build(translation);
      return new Attempt(query, ClauseBudget.leaves(query));
    } catch (IndexSearcher.TooManyClauses | SyntaxError e) {
      if (e instanceof SyntaxError && !(e.getCause() instanceof IndexSearcher.TooManyClauses)) {
        throw e;
      }
      // Lucene gave up before the count was known, so half is tried next.
      return new Attempt(null, 2 * clauses);
    }
  }

  private IllegalArgumentException tooManyWords() {
    return new IllegalArgumentException(
        "the query has too many words for its fields: the limit is "
            + clauses
            + " clauses (maxBooleanClauses)");
  }
}
