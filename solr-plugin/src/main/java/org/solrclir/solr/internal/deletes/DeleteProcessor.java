package org.solrclir.solr.internal.deletes;

import java.io.IOException;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.update.DeleteUpdateCommand;
import org.apache.solr.update.processor.DistributedUpdateProcessor.DistribPhase;
import org.apache.solr.update.processor.DistributingUpdateProcessorFactory;
import org.apache.solr.update.processor.UpdateRequestProcessor;

/** Replaces the query of a delete that has {@code clir} queries by a {@link TranslatedDelete}. */
public final class DeleteProcessor extends UpdateRequestProcessor {
  private final SolrQueryRequest request;

  public DeleteProcessor(SolrQueryRequest request, UpdateRequestProcessor next) {
    super(next);
    this.request = request;
  }

  /** Whether no leader has applied an update yet. Replay and peer sync count as from a leader. */
  static boolean isNew(SolrQueryRequest request) {
    return DistribPhase.parseParam(
            request.getParams().get(DistributingUpdateProcessorFactory.DISTRIB_UPDATE_PARAM))
        != DistribPhase.FROMLEADER;
  }

  @Override
  public void processDelete(DeleteUpdateCommand command) throws IOException {
    if (!command.isDeleteById() && isNew(request) && !TranslatedDelete.isWritten(command.query)) {
      command.query = DeleteRecorder.translate(command.query, request);
    }
    super.processDelete(command);
  }
}
