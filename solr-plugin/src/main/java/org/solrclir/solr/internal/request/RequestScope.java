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

/** Finds out which documents a request is about: this core's, or those of several shards. */
public final class RequestScope {
  private RequestScope() {}

  /** The search that a request is running, if it is one. */
  public static Optional<ResponseBuilder> search(SolrQueryRequest request) {
    return Optional.ofNullable(SolrRequestInfo.getRequestInfo())
        .map(SolrRequestInfo::getResponseBuilder)
        .filter(search -> search.req == request);
  }

  /** Makes a request that is no search consult the shards that a search would. */
  public static void asForSearch(SolrQueryRequest request) {
    request.getContext().put(RequestScope.class, true);
  }

  public static boolean isShard(SolrQueryRequest request) {
    return request.getParams().getBool(ShardParams.IS_SHARD, false);
  }

  /** For each shard, its replicas' URLs with bars between them; none if this core is all. */
  public static List<String> shards(SolrQueryRequest request) {
    SolrParams params = request.getParams();
    boolean cloud = request.getCoreContainer().isZooKeeperAware();
    if (isShard(request)) {
      // The coordinator never parsed this query. Asking all shards makes them agree all the same.
      return cloud ? lookUp(request) : List.of();
    }
    if (request.getContext().containsKey(RequestScope.class)) {
      boolean listed = params.get(ShardParams.SHARDS, "").contains("/");
      return listed || cloud && params.getBool(CommonParams.DISTRIB, true)
          ? lookUp(request)
          : List.of();
    }
    return search(request).map(RequestScope::shards).orElse(List.of());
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
