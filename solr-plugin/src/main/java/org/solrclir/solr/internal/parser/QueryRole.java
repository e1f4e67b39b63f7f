package org.solrclir.solr.internal.parser;

import java.util.Set;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryParsing;
import org.solrclir.solr.internal.request.RequestScope;

/**
 * Where a query stands in its request. Only the main query gets phrase bonuses, the request's
 * boosts and the {@code clir} section; filters, facets and boosts do not.
 *
 * @param flags the flags for edismax, which Solr copies to every parser nested in it
 * @param depth how many parsers the query is nested in
 */
public record QueryRole(boolean isMain, int flags, int depth) {
  /** A parser flag that marks a boost, an alternative or a subquery of a {@code clir} query. */
  private static final int INSIDE_CLIR = 1 << 30;

  private static final Set<String> DISMAX = Set.of("dismax", "edismax");

  /** The role of {@code q} itself. */
  public static final QueryRole MAIN = new QueryRole(true, INSIDE_CLIR, 0);

  static QueryRole of(QParser parser, int depth) {
    boolean main =
        !parser.isFilter()
            && (parser.getFlags() & INSIDE_CLIR) == 0
            && RequestScope.search(parser.getReq()).map(s -> isPartOfQ(s, depth)).orElse(true);
    return new QueryRole(main, parser.getFlags() | INSIDE_CLIR, depth);
  }

  /**
   * Solr does not tell a parser which parameter it is parsing, but a search has its query string
   * and no query only while it parses {@code q}. What dismax nests in {@code q} is a boost.
   */
  private static boolean isPartOfQ(ResponseBuilder search, int depth) {
    boolean dismax = DISMAX.contains(search.req.getParams().get(QueryParsing.DEFTYPE, ""));
    return search.getQuery() == null && (depth == 0 || search.getQueryString() != null && !dismax);
  }
}
