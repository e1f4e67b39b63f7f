package org.solrclir.solr.internal.dictionary;

import java.util.List;
import org.apache.solr.common.SolrException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.solr.internal.dictionary.MiningQueue.Document;

/**
 * The mining thread's work. It ranks sightings as they arrive, and writes them to the mined layer
 * at a flush, or when it holds too many. It is not thread-safe.
 */
final class MinedLayerWriter implements MiningQueue.Sink {
  private static final Logger log = LoggerFactory.getLogger(MinedLayerWriter.class);
  private static final int MAX_SIGHTINGS = 20_000;

  private final LiveLayer mined;
  private final LiveLayer user;
  private final int maxTerms;
  private SightingBatch batch = new SightingBatch(0);

  MinedLayerWriter(LiveLayer mined, LiveLayer user, int maxTerms) {
    this.mined = mined;
    this.user = user;
    this.maxTerms = maxTerms;
  }

  @Override
  public void add(List<Document> documents) {
    for (Document document : documents) {
      if (document.generation() != batch.generation()) {
        // The layer was cleared after the batch's documents were indexed.
        batch = new SightingBatch(document.generation());
      }
      batch.add(document.id(), document.sightings());
      if (batch.size() >= MAX_SIGHTINGS && !flush()) {
        log.warn("Dropped {} sightings; index their documents again to mine them", batch.size());
        discard();
      }
    }
  }

  @Override
  public void prepare() {
    batch.rankAhead(mined.get());
  }

  @Override
  public boolean flush() {
    if (batch.size() == 0) {
      return true;
    }
    try {
      // Computed before taking the layer's lock, and again under it only if the layer has changed.
      Layer reviewed = user.latest();
      StoredLayer seen = mined.stored();
      StoredLayer applied = batch.applyTo(seen, reviewed, maxTerms);
      mined.update(now -> now == seen ? applied : batch.applyTo(now, reviewed, maxTerms));
    } catch (RuntimeException e) {
      if (e instanceof SolrException fault
          && fault.code() == SolrException.ErrorCode.SERVICE_UNAVAILABLE.code) {
        log.warn("Mined terms could not be stored; the next commit tries again", e);
        return false;
      }
      log.error("Dropped {} sightings that could not be mined", batch.size(), e);
    }
    discard();
    return true;
  }

  @Override
  public void discard() {
    batch = new SightingBatch(batch.generation());
  }
}
