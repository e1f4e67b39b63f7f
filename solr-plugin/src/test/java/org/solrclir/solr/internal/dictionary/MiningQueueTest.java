package org.solrclir.solr.internal.dictionary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.solrclir.internal.mining.Sighting;
import org.solrclir.model.Region;

/** The queue's bounds and ordering, against a sink that a test can block or break. */
@Timeout(60)
class MiningQueueTest {
  private static final Sighting BANK = new Sighting("bank", "F(E)", "银行", Region.CN);

  /** Longer than a test may run, so a test that waits it out fails. */
  private static final Duration LONG = Duration.ofHours(1);

  private final RecordingSink sink = new RecordingSink();
  private MiningQueue queue;

  private static final class RecordingSink implements MiningQueue.Sink {
    final List<Long> held = new ArrayList<>();
    final List<List<Long>> writes = new CopyOnWriteArrayList<>();
    final Semaphore entered = new Semaphore(0);
    final CompletableFuture<Void> unblocked = new CompletableFuture<>();
    volatile Thread thread;
    volatile boolean refuses;
    volatile boolean crashes;

    @Override
    public void add(List<MiningQueue.Document> documents) {
      thread = Thread.currentThread();
      entered.release();
      unblocked.join();
      documents.forEach(document -> held.add(document.id()));
    }

    @Override
    public void prepare() {
      // Nothing here is costly.
    }

    @Override
    public boolean flush() {
      if (crashes) {
        throw new IllegalStateException("a fault in mining");
      }
      if (!refuses) {
        writes.add(List.copyOf(held));
        held.clear();
      }
      return !refuses;
    }

    @Override
    public void discard() {
      held.clear();
    }
  }

  @AfterEach
  void close() {
    unblock();
    queue.close();
  }

  private void unblock() {
    sink.unblocked.complete(null);
  }

  private void add(long... ids) {
    for (long id : ids) {
      queue.add(id, List.of(BANK));
    }
  }

  /** Leaves the thread blocked on document 0, with the queue empty. */
  private void startBlocked(int capacity, Duration maxWait) throws InterruptedException {
    queue = new MiningQueue(sink, capacity, maxWait);
    queue.add(0, Collections.nCopies(MiningQueue.SIGHTINGS_PER_WAKE_UP, BANK));
    sink.entered.acquire();
  }

  @Test
  void withNothingPendingNoThreadStarts() {
    queue = new MiningQueue(sink, 10, LONG);
    assertTrue(queue.flush());
    queue.close();
    assertNull(sink.thread);
  }

  @Test
  void indexingGoesOnWhileTheThreadIsBusyAndFlushesShareAWrite() throws Exception {
    startBlocked(10, LONG);
    assertNotEquals(Thread.currentThread(), sink.thread);
    for (long id = 1; id <= 3; id++) {
      add(id);
      queue.requestFlush();
    }
    unblock();
    assertTrue(queue.flush());
    assertEquals(List.of(List.of(0L, 1L, 2L, 3L)), sink.writes);
  }

  @Test
  void aFullQueueMakesIndexingWaitAndLosesNothing() throws Exception {
    startBlocked(2, LONG);
    Thread indexer = new Thread(() -> add(1, 2, 3));
    indexer.start();
    while (indexer.getState() != Thread.State.TIMED_WAITING) {
      assertTrue(indexer.isAlive());
      Thread.sleep(1);
    }
    unblock();
    indexer.join();
    assertTrue(queue.flush());
    assertEquals(List.of(List.of(0L, 1L, 2L, 3L)), sink.writes);
  }

  @Test
  void aStuckThreadCostsOneWaitAndOnlyWhatDoesNotFit() throws Exception {
    startBlocked(2, Duration.ofMillis(20));
    // If each of these waited, the test would time out.
    add(LongStream.rangeClosed(1, 10_000).toArray());
    assertFalse(queue.flush());
    close();
    assertEquals(List.of(List.of(0L, 1L, 2L)), sink.writes);
  }

  @Test
  void aRollbackKeepsWhatWasCommittedAndIsStillQueued() throws Exception {
    startBlocked(10, LONG);
    add(1);
    queue.requestFlush();
    add(2);
    queue.discard();
    close();
    assertEquals(List.of(List.of(0L, 1L)), sink.writes);
  }

  @Test
  void aRollbackDropsWhatTheThreadHasTaken() throws Exception {
    startBlocked(10, LONG);
    add(1);
    queue.discard();
    add(2);
    close();
    assertEquals(List.of(List.of(2L)), sink.writes);
  }

  @Test
  void aFailedFlushIsTriedAgainByTheNext() {
    queue = new MiningQueue(sink, 10, LONG);
    unblock();
    add(1);
    sink.refuses = true;
    assertTrue(queue.flush());
    sink.refuses = false;
    sink.crashes = true;
    assertTrue(queue.flush());
    assertEquals(List.of(), sink.writes);
    sink.crashes = false;
    assertTrue(queue.flush());
    assertEquals(List.of(List.of(1L)), sink.writes);
  }

  @Test
  void closingStoresWhatIsQueuedAndEndsTheThread() throws Exception {
    queue = new MiningQueue(sink, 1, LONG);
    add(1);
    close();
    assertEquals(List.of(List.of(1L)), sink.writes);
    sink.thread.join(5_000);
    assertFalse(sink.thread.isAlive());
    // A late request neither fails nor waits.
    add(2, 3);
    assertFalse(queue.flush());
  }
}
