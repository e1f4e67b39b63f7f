package org.solrclir.solr.internal.dictionary;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.solr.common.SolrException;
import org.apache.solr.core.CloseHook;
import org.apache.solr.core.SolrCore;
import org.apache.solr.core.SolrEventListener;
import org.apache.solr.search.SolrIndexSearcher;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.mining.Sighting;
import org.solrclir.model.Origin;

/**
 * The sightings that a core has collected and not yet applied to the collection's mined layer. They
 * are flushed at every commit, when the core closes, and whenever the backlog is full.
 */
public final class Backlog implements SolrEventListener, CloseHook {
  private static final Logger log = LoggerFactory.getLogger(Backlog.class);
  private static final int MAX_SIGHTINGS = 20_000;

  /** How much later than this core another may finish the same commit. */
  private static final Duration COMMIT_SPREAD = Duration.ofMinutes(1);

  private final LiveLayer mined;
  private final LiveLayer user;
  private final int maxTerms;
  private final AtomicLong commits = new AtomicLong();
  private SightingBatch batch = new SightingBatch(0);

  public Backlog(SolrCore core, int maxTerms) {
    this.mined = new LiveLayer(core, Origin.MINED);
    this.user = new LiveLayer(core, Origin.USER);
    this.maxTerms = maxTerms;
  }

  /** The mined layer's generation, after any clearing that has been acknowledged. */
  long generation() {
    return mined.stored().generation();
  }

  /** A number that changes with each commit. */
  long commits() {
    return commits.get();
  }

  synchronized void add(long generation, long document, List<Sighting> sightings) {
    if (generation != batch.generation()) {
      // The layer was cleared, either before this document's request or in the middle of it.
      long now = generation();
      batch = batch.generation() == now ? batch : new SightingBatch(now);
    }
    batch.add(document, sightings);
    if (batch.size() >= MAX_SIGHTINGS && !flush()) {
      log.warn("Dropped {} sightings; index their documents again to mine them", batch.size());
      forget();
    }
  }

  /** Returns false, and keeps the batch for the next commit, if it could not be stored. */
  synchronized boolean flush() {
    if (batch.size() == 0) {
      return true;
    }
    try {
      // The first try is outside the layer's lock, and leaves little to do inside it.
      Layer reviewed = user.latest();
      StoredLayer seen = mined.stored();
      StoredLayer applied = batch.applyTo(seen, reviewed, maxTerms);
      mined.update(now -> now == seen ? applied : batch.applyTo(now, reviewed, maxTerms));
    } catch (RuntimeException e) {
      if (e instanceof SolrException fault
          && fault.code() == SolrException.ErrorCode.SERVICE_UNAVAILABLE.code) {
        log.warn("Mined terms wait for the next commit", e);
        return false;
      }
      log.error("Dropped {} sightings that could not be mined", batch.size(), e);
    }
    forget();
    return true;
  }

  /** Drops the sightings of uncommitted documents. */
  synchronized void forget() {
    batch = new SightingBatch(batch.generation());
  }

  /** Lets the queries that follow a client's commit see what other nodes learn from it. */
  void expectOtherNodes() {
    mined.keepUpFor(COMMIT_SPREAD);
  }

  @Override
  public void postCommit() {
    commits.incrementAndGet();
    flush();
  }

  @Override
  public void postSoftCommit() {
    postCommit();
  }

  @Override
  public void newSearcher(SolrIndexSearcher newSearcher, SolrIndexSearcher currentSearcher) {
    // The commit that opened it has been handled in postCommit.
  }

  @Override
  public void preClose(SolrCore core) {
    flush();
  }
}
