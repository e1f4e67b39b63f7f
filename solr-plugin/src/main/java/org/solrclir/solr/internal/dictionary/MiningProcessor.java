package org.solrclir.solr.internal.dictionary;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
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

/** Notes the sightings in one request's documents, each after it has been indexed. */
public final class MiningProcessor extends UpdateRequestProcessor {
  private static final Logger log = LoggerFactory.getLogger(MiningProcessor.class);

  private final MinedFields fields;
  private final Backlog backlog;
  private OptionalLong generation = OptionalLong.empty();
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
    // Such a document goes only to the log, and comes by again if this core is to index it.
    int deferred = UpdateCommand.IGNORE_INDEXWRITER | UpdateCommand.BUFFERING;
    if (failed || (command.getFlags() & deferred) != 0) {
      return;
    }
    try {
      List<Sighting> sightings =
          fields.sightings(command.getSolrInputDocument(), command.getReq().getSchema());
      if (!sightings.isEmpty()) {
        generation = generation.isPresent() ? generation : OptionalLong.of(backlog.generation());
        backlog.add(generation.getAsLong(), identity(command, sightings), sightings);
        missedCommit |= backlog.commits() != commits;
      }
    } catch (RuntimeException e) {
      // A store that is down would make every further document wait as long.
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
    backlog.expectOtherNodes();
    super.processCommit(command);
  }

  @Override
  public void processRollback(RollbackUpdateCommand command) throws IOException {
    super.processRollback(command);
    backlog.forget();
  }

  @Override
  public void finish() throws IOException {
    super.finish();
    // A timed commit came between a document's indexing and its mining, and may be the last.
    if (missedCommit) {
      backlog.flush();
    }
  }
}
