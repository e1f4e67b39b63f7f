package org.solrclir.solr.internal.dictionary;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.solr.core.CloseHook;
import org.apache.solr.core.SolrCore;
import org.apache.solr.core.SolrEventListener;
import org.apache.solr.search.SolrIndexSearcher;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solrclir.internal.mining.Sighting;
import org.solrclir.model.Origin;

/**
 * The sightings that a core has collected and not yet applied to the collection's mined layer. A
 * background thread ranks and stores them. A hard commit, a new searcher and the closing of the
 * core each wait for that, so a document's pairs are in the layer by the time it can be found.
 */
public final class Backlog implements SolrEventListener, CloseHook {
  private static final Logger log = LoggerFactory.getLogger(Backlog.class);
  private static final int MAX_QUEUED_SIGHTINGS = 10_000;
  private static final Duration MAX_WAIT = Duration.ofSeconds(10);
  private static final Duration ALWAYS = Duration.ofDays(100 * 365);

  private final LiveLayer mined;
  private final boolean clustered;
  private final MiningQueue queue;
  private final AtomicLong commits = new AtomicLong();

  public Backlog(SolrCore core, int maxTerms) {
    mined = new LiveLayer(core, Origin.MINED);
    clustered = core.getCoreContainer().isZooKeeperAware();
    MinedLayerWriter writer =
        new MinedLayerWriter(mined, new LiveLayer(core, Origin.USER), maxTerms);
    queue = new MiningQueue(writer, MAX_QUEUED_SIGHTINGS, MAX_WAIT);
    // Another node may commit at any time, so queries always wait for a change that is being read.
    mined.keepUpFor(ALWAYS);
  }

  /**
   * Notes whether the layer has been cleared, so that sightings from before that are dropped and
   * those that follow are kept. It is synchronized so that an older reading cannot replace a newer.
   */
  synchronized void readGeneration() {
    // Outside a cluster the node's copy is current, and reading it does not wait for a write.
    queue.setGeneration((clustered ? mined.stored() : mined.get()).generation());
  }

  /** A number that changes with each commit. */
  long commits() {
    return commits.get();
  }

  void add(long document, List<Sighting> sightings) {
    queue.add(document, sightings);
  }

  /** Starts to store the sightings, and does not wait. */
  void requestFlush() {
    queue.requestFlush();
  }

  /** Waits, up to the time limit, until the sightings are stored. */
  void flush() {
    commits.incrementAndGet();
    if (!queue.flush()) {
      log.warn("Mining is over {} s behind; the commit does not wait for it", MAX_WAIT.toSeconds());
    }
  }

  /** Drops the sightings of uncommitted documents. */
  void discard() {
    queue.discard();
  }

  /** Solr calls this before it closes the update log, so a crash here replays the documents. */
  @Override
  public void postCommit() {
    flush();
  }

  @Override
  public void postSoftCommit() {
    // Not registered: Solr may call it after the new searcher has begun to answer queries.
  }

  /** Solr calls this before the searcher answers queries, whichever kind of commit opened it. */
  @Override
  public void newSearcher(SolrIndexSearcher newSearcher, SolrIndexSearcher currentSearcher) {
    flush();
  }

  @Override
  public void preClose(SolrCore core) {
    queue.close();
  }
}
