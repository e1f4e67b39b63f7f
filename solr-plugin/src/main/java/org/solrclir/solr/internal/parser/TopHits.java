package org.solrclir.solr.internal.parser;

import java.util.function.IntSupplier;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.search.PostFilter;
import org.apache.solr.search.SortSpec;
import org.apache.solr.search.WrappedQuery;
import org.solrclir.internal.scoring.WindowedQuery;

/**
 * Tells one {@link WindowedQuery} how many of its best hits the current search keeps. It looks at
 * the search as it starts, since components may change it after parsing, and Solr runs a cached
 * query again to warm a searcher. In any other use of the query, all scores matter.
 */
final class TopHits implements IntSupplier {
  /** Beyond this, the threshold spares too little. */
  private static final int MAX_HITS = 10_000;

  @Override
  public int getAsInt() {
    SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
    ResponseBuilder search = info == null ? null : info.getResponseBuilder();
    if (search == null || !isStartingWithOurQuery(search) || !keepsOnlyTheBest(search)) {
      return 0;
    }
    SortSpec page = search.getSortSpec();
    // Solr collects a whole number of these windows, for its cache of results.
    long window = Math.max(1, search.req.getCore().getSolrConfig().queryResultWindowSize);
    long hits = (long) page.getOffset() + page.getCount() + window;
    return page.getCount() < 0 || hits > MAX_HITS ? 0 : (int) hits;
  }

  private boolean isStartingWithOurQuery(ResponseBuilder search) {
    Query main = search.getQuery();
    return search.getResults() == null
        && (main instanceof WrappedQuery wrapped ? wrapped.getWrappedQuery() : main)
            instanceof WindowedQuery windowed
        && windowed.topHits() == this;
  }

  /** Grouping, collapsing, reranking and cursors all look further down than the page. */
  private static boolean keepsOnlyTheBest(ResponseBuilder search) {
    Sort sort = search.getSortSpec().getSort();
    return (sort == null || sort.getSort()[0].equals(SortField.FIELD_SCORE))
        && search.getGroupingSpec() == null
        && search.getRankQuery() == null
        && search.getCursorMark() == null
        && (search.getFilters() == null
            || search.getFilters().stream()
                .noneMatch(filter -> filter instanceof PostFilter post && !post.getCache()));
  }
}
