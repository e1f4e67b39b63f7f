package org.solrclir.solr.internal.dictionary;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.common.SolrException;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.CommitUpdateCommand;
import org.apache.solr.update.RollbackUpdateCommand;
import org.apache.solr.update.UpdateCommand;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solrclir.internal.mining.Sighting;

/** Finds the sightings in each of a request's documents once it is indexed, and queues them. */
public final class MiningProcessor extends UpdateRequestProcessor {
  private static final Logger log = LoggerFactory.getLogger(MiningProcessor.class);

  private final MinedFields fields;
  private final Backlog backlog;
  private boolean readGeneration;
  private boolean missedCommit;
  private boolean failed;

  public MiningProcessor(MinedFields fields, Backlog backlog, UpdateRequestProcessor next) {
    super(next);
    this.fields = fields;
    this.backlog = backlog;
  }

  @Override
  public void processAdd(AddUpdateCommand command) throws IOException {
    long commits = backlog.commits();
    super.processAdd(command);
    // These go only to the update log. If this core indexes them later, they pass here again.
    int deferred = UpdateCommand.IGNORE_INDEXWRITER | UpdateCommand.BUFFERING;
    if (failed || (command.getFlags() & deferred) != 0) {
      return;
    }
    try {
      List<Sighting> sightings =
          fields.sightings(command.getSolrInputDocument(), command.getReq().getSchema());
      if (!sightings.isEmpty()) {
        if (!readGeneration) {
          backlog.readGeneration();
          readGeneration = true;
        }
        backlog.add(identity(command, sightings), sightings);
        missedCommit |= backlog.commits() != commits;
      }
    } catch (RuntimeException e) {
      // If the store is down, skip the rest of the request, or each document would wait for it.
      failed = e instanceof SolrException;
      log.warn(
          "Indexed but not mined: {}{}",
          command.getPrintableId(),
          failed ? " and the rest of its request" : "",
          e);
    }
  }

  /** Without a unique key, a document is identified by its sightings. */
  private static long identity(AddUpdateCommand command, List<Sighting> sightings) {
    BytesRef id =
        command.getIndexedId() == null
            ? new BytesRef(sightings.toString())
            : command.getIndexedId();
    return LearnedPair.hash(id);
  }

  @Override
  public void processCommit(CommitUpdateCommand command) throws IOException {
    super.processCommit(command);
    // Any other commit has waited already, in one of the backlog's listeners.
    if (command.softCommit && !command.waitSearcher) {
      backlog.flush();
    }
  }

  @Override
  public void processRollback(RollbackUpdateCommand command) throws IOException {
    super.processRollback(command);
    backlog.discard();
  }

  @Override
  public void finish() throws IOException {
    super.finish();
    // A commit came after a document was indexed and before it was queued. No other may follow.
    if (missedCommit) {
      backlog.requestFlush();
    }
  }
}
