package org.solrclir.solr.internal.request;

import java.util.List;
import java.util.Optional;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.ExportHandler;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestHandler;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.processor.DistributedUpdateProcessor;
import org.apache.solr.update.processor.DistributingUpdateProcessorFactory;

/** Finds the search, the response and the shards that belong to a request. */
public final class RequestScope {
  /** Solr's distributing update processor puts this key in the context of each of its requests. */
  private static final String UPDATE_KEY =
      DistributedUpdateProcessor.class + "PARAM_WHITELIST_CTX_KEY";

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

  /** The path of the handler that a request was sent to. */
  public static String path(SolrQueryRequest request) {
    return (String) request.getContext().getOrDefault(CommonParams.PATH, HandlerParams.SELECT);
  }

  /** The handler that a request was sent to; null if the core has none at its path. */
  public static SolrRequestHandler handler(SolrQueryRequest request) {
    return request.getCore().getRequestHandler(path(request));
  }

  /** Whether a request changes the index, as it does on replay of the log and in peer sync. */
  public static boolean isUpdate(SolrQueryRequest request) {
    // A replayed command has another request than its processors, which only this parameter marks.
    String phase = request.getParams().get(DistributingUpdateProcessorFactory.DISTRIB_UPDATE_PARAM);
    return request.getContext().containsKey(UPDATE_KEY)
        || phase != null && search(request).isEmpty();
  }

  public static boolean isShard(SolrQueryRequest request) {
    return request.getParams().getBool(ShardParams.IS_SHARD, false);
  }

  /**
   * The shards whose statistics translate a request's queries, each as its replicas' URLs with bars
   * between them; none if this core's own do.
   */
  public static List<String> shards(SolrQueryRequest request) {
    if (isShard(request) || handler(request) instanceof ExportHandler) {
      // No coordinator translated this query. If each shard asks all, they still agree.
      return request.getCoreContainer().isZooKeeperAware() ? lookUp(request) : List.of();
    }
    boolean asksShards = response(request).isPresent() && !isUpdate(request);
    return search(request)
        .map(RequestScope::shards)
        .orElseGet(() -> asksShards ? shardsIfSearched(request) : List.of());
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
