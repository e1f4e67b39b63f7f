package org.solrclir.solr.internal.deletes;

import java.io.IOException;
import java.security.Principal;
import java.util.Set;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.security.PKIAuthenticationPlugin;
import org.apache.solr.update.DeleteUpdateCommand;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.solrclir.solr.internal.request.InnerRequest;

/** Replaces the query of a delete that has {@code clir} queries by a {@link TranslatedDelete}. */
public final class DeleteProcessor extends UpdateRequestProcessor {
  /** These would translate from other shards than the collection's, or from only some. */
  private static final Set<String> IGNORED =
      Set.of(
          "collection",
          ShardParams.SHARDS,
          ShardParams.SHARDS_QT,
          ShardParams.SHARDS_TOLERANT,
          CommonParams.DISTRIB,
          CommonParams.TIME_ALLOWED);

  /** The node asks for the statistics, since a user who may delete need not be allowed to read. */
  private static final Principal NODE = () -> PKIAuthenticationPlugin.NODE_IS_USER;

  private final SolrQueryRequest request;
  private final SolrQueryResponse response;

  public DeleteProcessor(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    super(next);
    this.request = request;
    this.response = response;
  }

  @Override
  public void processDelete(DeleteUpdateCommand command) throws IOException {
    if (!command.isDeleteById()
        && DeleteGuard.isNew(request)
        && !TranslatedDelete.isWritten(command.query)) {
      command.query = translated(command.query);
    }
    super.processDelete(command);
  }

  private String translated(String query) {
    ModifiableSolrParams params = new ModifiableSolrParams(request.getParams());
    IGNORED.forEach(params::remove);
    try (InnerRequest inner = new InnerRequest(request, params, NODE)) {
      DeleteRecorder recorder = new DeleteRecorder(inner);
      SolrRequestInfo.setRequestInfo(new SolrRequestInfo(inner, response));
      try {
        QParser.getParser(query, inner).getQuery();
        return recorder.rewrite(query, inner);
      } finally {
        SolrRequestInfo.clearRequestInfo();
      }
    } catch (SyntaxError | IllegalArgumentException e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
    }
  }
}
