package org.solrclir.solr.internal.parser;

import java.util.Set;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryParsing;

/** Tells a request's main query from its filters, facets and boosts, which Solr does not. */
final class MainQuery {
  private static final Set<String> DISMAX = Set.of("dismax", "edismax");

  private MainQuery() {}

  /**
   * Whether a parser that is now at work has {@code q}, or a part of it.
   *
   * @param nested whether another parser asked for it
   */
  static boolean isParsedBy(QParser parser, boolean nested) {
    SolrQueryRequest request = parser.getReq();
    if (parser.isFilter() || request.getContext().containsKey(MainQuery.class)) {
      return false;
    }
    SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
    ResponseBuilder search =
        info == null || info.getReq() != request ? null : info.getResponseBuilder();
    if (search == null) {
      return true;
    }
    // Solr parses fl before q, and the rest after it; what dismax nests is a boost.
    boolean inside =
        search.getQueryString() != null
            && !DISMAX.contains(request.getParams().get(QueryParsing.DEFTYPE, ""));
    return search.getQuery() == null && (!nested || inside);
  }

  /** From now until {@link #leave}, any further query is a boost or an alternative of this one. */
  static void enter(QParser parser) {
    parser.getReq().getContext().put(MainQuery.class, parser);
  }

  static void leave(QParser parser) {
    parser.getReq().getContext().remove(MainQuery.class, parser);
  }
}
