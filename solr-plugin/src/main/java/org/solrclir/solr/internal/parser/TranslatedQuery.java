package org.solrclir.solr.internal.parser;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.queries.function.FunctionScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.solrclir.internal.query.ClauseBudget;
import org.solrclir.internal.scoring.WindowedQuery;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.select.Strategy;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.translation.TranslationService;

/**
 * The Lucene query for a translation, within {@code maxBooleanClauses}.
 *
 * @param translation what is searched for: the translation, less whatever had to be pruned
 * @param edismax the parser that built the query, for highlighting and debugging
 */
public record TranslatedQuery(Query query, Translation translation, QParser edismax) {
  /**
   * Builds the query, dropping the lightest translations if it has too many clauses.
   *
   * @throws IllegalArgumentException if one translation for each word is still too many
   */
  public static TranslatedQuery build(
      SourceQuery source, QueryRole role, Translation full, TranslationService service)
      throws SyntaxError, IOException {
    SolrQueryRequest request = source.toTranslate().request();
    Strategy strategy = service.strategyOf(full);
    int limit =
        Math.min(
            IndexSearcher.getMaxClauseCount(),
            request.getCore().getSolrConfig().booleanQueryMaxClauseCount);
    TranslatedQuery fitted =
        ClauseBudget.fit(
                full,
                ClirParams.minConfidence(source.toTranslate().params()),
                limit,
                (kept, finish) ->
                    parse(new TranslatedEdismax(source, role, kept, strategy, finish)),
                built -> ClauseBudget.leaves(built.query))
            .orElseThrow(() -> tooManyWords(limit));
    if (!source.syntax().isPlain()) {
      // Boosts that overflow, and the like, would otherwise surface later as a server error.
      request.getSearcher().rewrite(fitted.query);
    }
    Translation kept = fitted.translation;
    if (kept != full) {
      service.countPruned();
      kept =
          kept.withNote(
              "the lightest translations were dropped to stay within " + limit + " clauses");
    }
    boolean windowed = role.isMain() && !full.segments().stream().allMatch(Segment::isUntranslated);
    return new TranslatedQuery(
        windowed ? windowed(fitted.query) : fitted.query, kept, fitted.edismax);
  }

  /** Under edismax's {@code boost} any hit may come first, so all the words' scores are needed. */
  private static Query windowed(Query query) {
    return query instanceof FunctionScoreQuery boosted
        ? new FunctionScoreQuery(new WindowedQuery(boosted.getWrappedQuery()), boosted.getSource())
        : new WindowedQuery(query, new TopHits());
  }

  private static TranslatedQuery parse(TranslatedEdismax edismax) throws SyntaxError {
    try {
      Query query =
          Objects.requireNonNullElse(
              edismax.parse(), new MatchNoDocsQuery("nothing to search for"));
      return new TranslatedQuery(query, edismax.translation(), edismax);
    } catch (SyntaxError e) {
      if (e.getCause() instanceof IndexSearcher.TooManyClauses tooMany) {
        throw tooMany;
      }
      throw e;
    }
  }

  private static IllegalArgumentException tooManyWords(int limit) {
    return new IllegalArgumentException(
        "the query has too many words for its fields: the limit is "
            + limit
            + " clauses (maxBooleanClauses)");
  }
}
