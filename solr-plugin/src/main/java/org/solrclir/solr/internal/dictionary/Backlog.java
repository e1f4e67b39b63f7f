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
 * What a core has seen and not yet taught its collection. It is taught at every commit, whatever
 * started that, when the core closes, and sooner if it is full.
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
  private Lesson lesson = new Lesson(0);

  public Backlog(SolrCore core, int maxTerms) {
    this.mined = new LiveLayer(core, Origin.MINED);
    this.user = new LiveLayer(core, Origin.USER);
    this.maxTerms = maxTerms;
  }

  /** The mined layer's era, after any clearing that has been acknowledged. */
  long era() {
    return mined.stored().era();
  }

  /** A number that changes with each commit. */
  long commits() {
    return commits.get();
  }

  synchronized void add(long era, long document, List<Sighting> sightings) {
    if (era != lesson.era()) {
      // The layer was cleared, either before this document's request or in the middle of it.
      long now = era();
      lesson = lesson.era() == now ? lesson : new Lesson(now);
    }
    lesson.add(document, sightings);
    if (lesson.size() >= MAX_SIGHTINGS && !teach()) {
      log.warn("Dropped {} sightings; index their documents again to mine them", lesson.size());
      forget();
    }
  }

  /** Returns false, and keeps the lesson for the next commit, if it could not be stored. */
  synchronized boolean teach() {
    if (lesson.size() == 0) {
      return true;
    }
    try {
      // The first try is outside the layer's lock, and leaves little to do inside it.
      Layer verdicts = user.latest();
      StoredLayer seen = mined.stored();
      StoredLayer taught = lesson.teach(seen, verdicts, maxTerms);
      mined.update(now -> now == seen ? taught : lesson.teach(now, verdicts, maxTerms));
    } catch (RuntimeException e) {
      if (e instanceof SolrException fault
          && fault.code() == SolrException.ErrorCode.SERVICE_UNAVAILABLE.code) {
        log.warn("Mined terms wait for the next commit", e);
        return false;
      }
      log.error("Dropped {} sightings that could not be mined", lesson.size(), e);
    }
    forget();
    return true;
  }

  /** Drops what uncommitted documents said. */
  synchronized void forget() {
    lesson = new Lesson(lesson.era());
  }

  /** Lets the queries that follow a client's commit see what other nodes learn from it. */
  void expectOtherNodes() {
    mined.keepUpFor(COMMIT_SPREAD);
  }

  @Override
  public void postCommit() {
    commits.incrementAndGet();
    teach();
  }

  @Override
  public void postSoftCommit() {
    postCommit();
  }

  @Override
  public void newSearcher(SolrIndexSearcher newSearcher, SolrIndexSearcher currentSearcher) {
    // The commit that opened it has been heard of already.
  }

  @Override
  public void preClose(SolrCore core) {
    teach();
  }
}
