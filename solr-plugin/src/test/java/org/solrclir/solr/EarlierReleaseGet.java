package org.solrclir.solr;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.handler.RealTimeGetHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.solrclir.solr.internal.shards.ShardProtocol;

/** Answers questions as release 0.1.0 does: it refuses later kinds, and ignores an extra one. */
public final class EarlierReleaseGet extends RealTimeGetHandler {
  private static final Set<String> KINDS = Set.of("count", "pairs", "match", "triples");

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws Exception {
    if (ShardProtocol.isQuestion(request)) {
      ModifiableSolrParams params = new ModifiableSolrParams(request.getParams());
      ObjectNode json =
          new ObjectMapper().readValue(params.get(ShardProtocol.QUESTION), ObjectNode.class);
      if (!KINDS.contains(json.path("kind").asText())) {
        throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, "an unknown question");
      }
      json.remove("extra");
      request.setParams(params.set(ShardProtocol.QUESTION, json.toString()));
    }
    super.handleRequestBody(request, response);
  }
}
