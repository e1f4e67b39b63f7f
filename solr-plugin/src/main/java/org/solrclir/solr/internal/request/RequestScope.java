package org.solrclir.solr.internal.request;

import java.util.List;
import java.util.Optional;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;

/** Finds the search, the response and the shards that belong to a request. */
public final class RequestScope {
  private RequestScope() {}

  /** The search that a request is running, if it is one. */
  public static Optional<ResponseBuilder> search(SolrQueryRequest request) {
    return Optional.ofNullable(SolrRequestInfo.getRequestInfo())
        .map(SolrRequestInfo::getResponseBuilder)
        .filter(search -> search.req == request);
  }

  /** The response to a request, which Solr does not give to a parser. */
  public static Optional<SolrQueryResponse> response(SolrQueryRequest request) {
    return Optional.ofNullable(SolrRequestInfo.getRequestInfo())
        .filter(info -> info.getReq() == request)
        .map(SolrRequestInfo::getRsp);
  }

  public static boolean isShard(SolrQueryRequest request) {
    return request.getParams().getBool(ShardParams.IS_SHARD, false);
  }

  /**
   * The shards that a request searches, each as its replicas' URLs with bars between them; none if
   * it searches only this core.
   */
  public static List<String> shards(SolrQueryRequest request) {
    if (isShard(request)) {
      // The coordinator did not translate this query. If each shard asks all, they still agree.
      return request.getCoreContainer().isZooKeeperAware() ? lookUp(request) : List.of();
    }
    return search(request).map(RequestScope::shards).orElse(List.of());
  }

  /** The shards that a search with this request's parameters would go to. */
  public static List<String> shardsIfSearched(SolrQueryRequest request) {
    SolrParams params = request.getParams();
    boolean listed = params.get(ShardParams.SHARDS, "").contains("/");
    boolean cloud = request.getCoreContainer().isZooKeeperAware();
    return listed || cloud && params.getBool(CommonParams.DISTRIB, true)
        ? lookUp(request)
        : List.of();
  }

  private static List<String> shards(ResponseBuilder search) {
    return search.shards != null ? List.of(search.shards) : List.of();
  }

  private static List<String> lookUp(SolrQueryRequest request) {
    ResponseBuilder search = new ResponseBuilder(request, new SolrQueryResponse(), List.of());
    request.getCoreContainer().getShardHandlerFactory().getShardHandler().prepDistributed(search);
    return shards(search);
  }
}
