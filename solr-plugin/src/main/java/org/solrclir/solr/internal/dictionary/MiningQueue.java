package org.solrclir.solr.internal.dictionary;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.solr.common.util.ExecutorUtil;
import org.apache.solr.common.util.SolrNamedThreadFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solrclir.internal.mining.Sighting;

/**
 * A bounded queue that passes sightings from the indexing threads to one background thread.
 *
 * <p>Callers wait for room and for a flush, but only up to a time limit. Once a wait has timed out,
 * nobody waits until the thread has finished the work that it was doing. Requests to flush that
 * arrive while the thread is busy share one write.
 */
final class MiningQueue {
  private static final Logger log = LoggerFactory.getLogger(MiningQueue.class);

  /** The thread is woken for this many sightings, since waking it costs more than queueing one. */
  static final int SIGHTINGS_PER_WAKE_UP = 250;

  private static final long IDLE_SECONDS = 10;

  /**
   * One document's sightings.
   *
   * @param generation the mined layer's when the document was indexed
   * @param id a hash of the document's id
   */
  record Document(long generation, long id, List<Sighting> sightings) {}

  /** The background work. Its methods are called by one thread at a time. */
  interface Sink {
    void add(List<Document> documents);

    /** Does the costly work on what was added, so that the next flush has less to do. */
    void prepare();

    /** Stores what was added. Returns false if the next flush should try again. */
    boolean flush();

    /** Drops what was added and not stored. */
    void discard();
  }

  /** What the thread takes at once: it discards, adds, and then flushes or prepares. */
  private record Work(boolean discard, List<Document> documents, boolean flush) {}

  private final Sink sink;
  private final int capacity;
  private final Duration maxWait;
  private final ThreadPoolExecutor thread =
      new ThreadPoolExecutor(
          1,
          1,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          new SolrNamedThreadFactory("clir-mining"),
          new ThreadPoolExecutor.DiscardPolicy());

  // The rest is guarded by this object's lock.
  private final List<Document> queued = new ArrayList<>();
  private int queuedSightings;
  private long generation;

  /** How many of the queued documents came before the latest request to flush. */
  private int committed;

  /** Whether anything was added, or failed to be stored, since the latest request to flush. */
  private boolean dirty;

  private long flushesRequested;
  private long flushesStarted;
  private long flushesFinished;
  private boolean discardRequested;
  private boolean scheduled;
  private boolean timedOut;
  private long droppedDocuments;

  /** A queue that is full at {@code capacity} sightings. The last document may exceed that. */
  MiningQueue(Sink sink, int capacity, Duration maxWait) {
    this.sink = sink;
    this.capacity = capacity;
    this.maxWait = maxWait;
    thread.allowCoreThreadTimeOut(true);
  }

  /** Marks the documents that are added from now on with this generation of the mined layer. */
  synchronized void setGeneration(long current) {
    generation = current;
  }

  /** Queues a document. If the queue is full it waits, and drops the document if no room comes. */
  synchronized void add(long id, List<Sighting> sightings) {
    if (queuedSightings >= capacity && !await(() -> queuedSightings < capacity)) {
      if (droppedDocuments++ == 0) {
        log.warn("The mining queue is full; documents are indexed but not mined until it has room");
      }
      return;
    }
    queued.add(new Document(generation, id, sightings));
    queuedSightings += sightings.size();
    dirty = true;
    if (queuedSightings >= Math.min(capacity, SIGHTINGS_PER_WAKE_UP)) {
      schedule();
    }
  }

  /** Asks for everything added so far to be stored, and returns at once. */
  synchronized void requestFlush() {
    if (dirty) {
      dirty = false;
      committed = queued.size();
      flushesRequested++;
      schedule();
    }
  }

  /** Waits until the thread has tried to store everything added so far. False if it timed out. */
  synchronized boolean flush() {
    requestFlush();
    long awaited = flushesRequested;
    return await(() -> flushesFinished >= awaited);
  }

  /** Drops what was added since the latest request to flush. */
  synchronized void discard() {
    List<Document> uncommitted = queued.subList(committed, queued.size());
    queuedSightings -= uncommitted.stream().mapToInt(d -> d.sightings().size()).sum();
    uncommitted.clear();
    // While a flush has yet to start, all that the sink holds came before it and must be kept.
    discardRequested |= flushesStarted == flushesRequested;
    schedule();
  }

  /** Stores what is left, and ends the thread. */
  void close() {
    requestFlush();
    ExecutorUtil.shutdownAndAwaitTermination(thread);
  }

  private boolean await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + maxWait.toNanos();
    try {
      while (!condition.getAsBoolean() && !timedOut && !thread.isShutdown()) {
        long left = deadline - System.nanoTime();
        timedOut = left <= 0;
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return condition.getAsBoolean();
  }

  private void schedule() {
    if (!scheduled) {
      scheduled = true;
      thread.execute(this::work);
    }
  }

  private void work() {
    Work work = take();
    boolean retry = false;
    try {
      if (work.discard()) {
        sink.discard();
      }
      sink.add(work.documents());
      if (work.flush()) {
        retry = !sink.flush();
      } else {
        sink.prepare();
      }
    } catch (RuntimeException e) {
      log.error("Mining failed in the background; indexing is not affected", e);
      retry = true;
    } finally {
      finish(retry);
    }
  }

  private synchronized Work take() {
    Work work = new Work(discardRequested, List.copyOf(queued), flushesRequested > flushesStarted);
    if (droppedDocuments > 0) {
      log.warn("{} documents were not mined; index them again to mine them", droppedDocuments);
    }
    queued.clear();
    queuedSightings = 0;
    committed = 0;
    droppedDocuments = 0;
    flushesStarted = flushesRequested;
    discardRequested = false;
    scheduled = false;
    notifyAll();
    return work;
  }

  private synchronized void finish(boolean retry) {
    dirty |= retry;
    flushesFinished = flushesStarted;
    timedOut = false;
    notifyAll();
  }
}
