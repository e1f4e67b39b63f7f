package org.solrclir.solr.internal.request;

import java.security.Principal;
import java.util.Optional;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.search.SolrIndexSearcher;

/**
 * A request that the plugin makes for a part of another's work, and closes itself. It uses the
 * searcher of the search that is running on its core, and otherwise holds one until it is closed.
 */
public final class InnerRequest extends SolrQueryRequestBase {
  private final Principal user;

  /** A request to the same core as {@code outer}, with an empty context. */
  public InnerRequest(SolrQueryRequest outer, SolrParams params, Principal user) {
    super(outer.getCore(), params, outer.getRequestTimer());
    this.user = user;
    schema = outer.getSchema();
  }

  /** A request that differs from {@code outer} only in who holds its searcher. */
  public static InnerRequest like(SolrQueryRequest outer) {
    InnerRequest inner = new InnerRequest(outer, outer.getParams(), outer.getUserPrincipal());
    inner.context = outer.getContext();
    inner.setJSON(outer.getJSON());
    return inner;
  }

  @Override
  public SolrIndexSearcher getSearcher() {
    return Optional.ofNullable(SolrRequestInfo.getRequestInfo())
        .map(SolrRequestInfo::getResponseBuilder)
        .map(search -> search.req)
        .filter(running -> running.getCore() == getCore())
        .map(SolrQueryRequest::getSearcher)
        .orElseGet(super::getSearcher);
  }

  @Override
  public Principal getUserPrincipal() {
    return user;
  }
}
