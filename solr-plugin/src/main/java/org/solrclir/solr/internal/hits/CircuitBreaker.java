package org.solrclir.solr.internal.hits;

import java.time.Duration;

/**
 * Keeps searches from waiting for a server that has failed or been late. Until it answers again it
 * gets one request at a time, which no search waits for.
 */
final class CircuitBreaker {
  /** What a search may do. */
  enum Access {
    /** Send its texts, and wait. */
    FULL,
    /** Send one batch, and go on without it. */
    PROBE,
    NONE
  }

  private boolean open;
  private long pausedUntil = System.nanoTime();
  private int underWay;

  synchronized Access access() {
    if (isPaused() || open && underWay > 0) {
      return Access.NONE;
    }
    return open ? Access.PROBE : Access.FULL;
  }

  synchronized boolean isPaused() {
    return System.nanoTime() - pausedUntil < 0;
  }

  synchronized void started() {
    underWay++;
  }

  synchronized void ended() {
    underWay--;
  }

  synchronized void answered() {
    open = false;
  }

  /** A search gave up waiting. An answer that still comes closes the breaker at once. */
  synchronized void late() {
    open = true;
  }

  synchronized void failed(Duration pause) {
    open = true;
    long until = System.nanoTime() + pause.toNanos();
    if (until - pausedUntil > 0) {
      pausedUntil = until;
    }
  }
}
