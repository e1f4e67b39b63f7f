package org.solrclir.solr.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.OptionalLong;

/** A named, versioned value of any size, which is replaced whole or not at all. */
interface StoredValue extends Closeable {
  /** The version of a value that does not exist. Every write gives it one that it has not had. */
  long UNWRITTEN = 0;

  /** The value at one version; no bytes before the first write. */
  record Snapshot(long version, byte[] bytes) {
    static final Snapshot NONE = new Snapshot(UNWRITTEN, new byte[0]);
  }

  /** The latest version, at little cost. Damage from outside gives the value a new one too. */
  long version() throws IOException;

  /**
   * The latest value.
   *
   * @throws UnreadableException if it is damaged, or in a later release's format
   */
  Snapshot read() throws IOException;

  /**
   * Writes a new version durably, if the latest is still {@code expected}.
   *
   * @return the new version, or nothing if another writer came first
   */
  OptionalLong compareAndSet(long expected, byte[] bytes) throws IOException;

  /** Copies what is stored, readable or not, to a new place beside it, and names that place. */
  String keepCopy() throws IOException;

  /**
   * Tells {@code listener} soon after another node has written. It may be told when nothing has
   * changed, and is told again if it fails.
   */
  void watch(Listener listener);

  /** Waits, at most so long, until the listener has processed every known write. */
  void awaitListener(Duration limit);

  /** Is called after a change. */
  @FunctionalInterface
  interface Listener {
    void changed() throws IOException;
  }
}
