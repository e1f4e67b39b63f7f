package org.solrclir.solr.internal.store;

import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UTFDataFormatException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import org.apache.lucene.util.IOUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A stored value, decoded and kept up to date. {@link LiveValues} opens it.
 *
 * @param <T> immutable
 */
public final class LiveValue<T> {
  private static final Logger log = LoggerFactory.getLogger(LiveValue.class);
  private static final Duration MAX_CATCH_UP = Duration.ofSeconds(1);
  private static final int MAX_ATTEMPTS = 100;
  private static final int MAX_PAUSE_MILLIS = 500;

  /** How a value is written as bytes, which should start with a version of their own. */
  public interface Format<T> {
    /** The value before the first write. */
    T empty();

    byte[] encode(T value) throws IOException;

    /**
     * The value in these bytes.
     *
     * @param previous the value that it replaces, whose unchanged parts may be used again
     * @throws IOException if they are a later release's. An {@link EOFException} or a {@link
     *     UTFDataFormatException} says that they are damaged.
     */
    T decode(byte[] bytes, T previous) throws IOException;
  }

  /** What a node knows of the value. Copies are equal only if they are the same instance. */
  public static final class Copy<T> {
    private final long version;
    private final T value;
    private final UnreadableException fault;

    private Copy(long version, T value, UnreadableException fault) {
      this.version = version;
      this.value = value;
      this.fault = fault;
    }

    /** Empty for a damaged value, and the last one that was read for a later release's. */
    public T value() {
      return value;
    }

    /** Why the stored version cannot be read, if it cannot. */
    public Optional<UnreadableException> fault() {
      return Optional.ofNullable(fault);
    }
  }

  private final StoredValue stored;
  private final Format<T> format;
  private volatile Copy<T> copy;
  private volatile long keepUpUntil = System.nanoTime();

  private LiveValue(StoredValue stored, Format<T> format) {
    this.stored = stored;
    this.format = format;
  }

  /** A value that follows other nodes' writes until it is closed. */
  static <T> LiveValue<T> following(StoredValue stored, Format<T> format) {
    LiveValue<T> value = new LiveValue<>(stored, format);
    stored.watch(value::refresh);
    return value;
  }

  void close() {
    IOUtils.closeWhileHandlingException(stored);
  }

  /**
   * This node's copy: the same instance until the value changes. Only the first call reads the
   * store; later ones never wait, except to {@linkplain #keepUpFor keep up}.
   */
  public Copy<T> get() throws IOException {
    if (keepUpUntil - System.nanoTime() > 0) {
      stored.awaitListener(MAX_CATCH_UP);
    }
    Copy<T> known = copy;
    return known == null ? refresh() : known;
  }

  /** Whether the last reading found the value unreadable. It never waits. */
  public boolean isUnreadable() {
    Copy<T> known = copy;
    return known != null && known.fault != null;
  }

  /**
   * For this long, makes {@link #get} wait briefly for a write that this node has been notified of
   * and is still reading. That is for a time when clients expect to see what another node has
   * written.
   */
  public void keepUpFor(Duration time) {
    keepUpUntil = System.nanoTime() + time.toNanos();
  }

  /**
   * The value with every write that any node has acknowledged.
   *
   * @throws UnreadableException if it is damaged, or in a later release's format
   */
  public T latest() throws IOException {
    Copy<T> latest = refresh();
    if (latest.fault != null) {
      throw latest.fault;
    }
    return latest.value;
  }

  /** Reads each version once, so an unreadable one is neither fetched nor logged again. */
  private synchronized Copy<T> refresh() throws IOException {
    long version = stored.version();
    if (copy == null || copy.version != version) {
      T previous = copy == null ? format.empty() : copy.value;
      try {
        StoredValue.Snapshot snapshot = stored.read();
        copy = new Copy<>(snapshot.version(), decode(snapshot.bytes(), previous), null);
      } catch (UnreadableException e) {
        if (!isUnreadable()) {
          log.error("{}; searches go on without it", e.getMessage());
        }
        copy = new Copy<>(version, e.isDamaged() ? format.empty() : previous, e);
      }
    }
    return copy;
  }

  private T decode(byte[] bytes, T previous) throws UnreadableException {
    try {
      return bytes.length == 0 ? format.empty() : format.decode(bytes, previous);
    } catch (EOFException | UTFDataFormatException | IllegalArgumentException e) {
      throw UnreadableException.damaged(stored);
    } catch (IOException e) {
      throw UnreadableException.newer(stored);
    }
  }

  /**
   * Changes the value atomically. On return the change is durable, and {@link #get} shows it.
   *
   * @param change runs again if another node writes first; returns its argument to write nothing
   * @return the value that the change was made to
   * @throws UnreadableException if the value cannot be read, and so is left as it is
   */
  public T getAndUpdate(UnaryOperator<T> change) throws IOException {
    return write(change, false);
  }

  /**
   * The same for a change that needs nothing of the old value, and so can repair a damaged one.
   * That counts as empty, and a copy of it is kept in the store.
   */
  public T getAndOverwrite(UnaryOperator<T> change) throws IOException {
    return write(change, true);
  }

  private synchronized T write(UnaryOperator<T> change, boolean mayRepair) throws IOException {
    for (int attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
      Copy<T> before = refresh();
      boolean repairs = before.fault != null;
      if (repairs && !(mayRepair && before.fault.isDamaged())) {
        throw before.fault;
      }
      // A repair is a change even if it leaves the value empty, so it starts from a new instance.
      T after = change.apply(repairs ? format.empty() : before.value);
      if (repairs) {
        String kept = stored.keepCopy();
        log.warn("Replacing {}; what it held is kept in {}", stored, kept);
      } else if (after == before.value) {
        return after;
      }
      OptionalLong written = stored.compareAndSet(before.version, format.encode(after));
      if (written.isPresent()) {
        copy = new Copy<>(written.getAsLong(), after, null);
        return before.value;
      }
      pause(attempt);
    }
    throw new IOException("other nodes wrote first " + MAX_ATTEMPTS + " times; try again");
  }

  /**
   * Backs off for a random time, so that competing writers stop colliding. It releases the lock, so
   * that this node's copy can be refreshed meanwhile.
   */
  private void pause(int attempt) throws InterruptedIOException {
    try {
      wait(1 + ThreadLocalRandom.current().nextInt(Math.min(MAX_PAUSE_MILLIS, 10 * attempt)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted before the change was written");
    }
  }
}
