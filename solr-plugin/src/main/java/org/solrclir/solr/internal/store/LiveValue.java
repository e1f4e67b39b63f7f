package org.solrclir.solr.internal.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.cloud.CloudDescriptor;
import org.apache.solr.core.CloseHook;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.SolrCore;

/**
 * A stored value of a collection, decoded and kept up to date. A node has one copy, shared by its
 * replicas of the collection and kept through a reload, so all of them see a write at once.
 *
 * @param <T> immutable
 */
public final class LiveValue<T> {
  private static final String FOLDER = "clir";
  private static final Duration MAX_CATCH_UP = Duration.ofSeconds(1);
  private static final int MAX_ATTEMPTS = 100;
  private static final int MAX_PAUSE_MILLIS = 500;
  private static final Map<Place, LiveValue<?>> OPEN = new HashMap<>();

  /** How a value is written as bytes, which should start with a version of their own. */
  public interface Format<T> {
    /** The value before the first write. */
    T empty();

    byte[] encode(T value) throws IOException;

    /**
     * The value in these bytes.
     *
     * @param previous the value that it replaces, whose unchanged parts may be used again
     */
    T decode(byte[] bytes, T previous) throws IOException;
  }

  private record Place(CoreContainer node, String folder, String name) {}

  private record Copy<T>(long version, T value) {}

  private final StoredValue stored;
  private final Format<T> format;
  private final Set<SolrCore> users = new HashSet<>();
  private volatile Copy<T> copy;

  /** Why a version could not be decoded, so that a large value is not fetched again in vain. */
  private Copy<String> unreadable;

  private volatile long keepUpUntil = System.nanoTime();

  LiveValue(StoredValue stored, Format<T> format) {
    this.stored = stored;
    this.format = format;
  }

  /**
   * The value of the core's collection that has this name. It stays open as long as the core does;
   * keep it rather than ask for each request.
   *
   * @param name a file name, always used with the same format
   */
  public static <T> LiveValue<T> of(SolrCore core, String name, Format<T> format) {
    CloudDescriptor cloud = core.getCoreDescriptor().getCloudDescriptor();
    String folder =
        cloud == null
            ? Path.of(core.getDataDir(), FOLDER).toString()
            : "/collections/" + cloud.getCollectionName() + "/" + FOLDER;
    Place place = new Place(core.getCoreContainer(), folder, name);
    synchronized (OPEN) {
      @SuppressWarnings("unchecked")
      LiveValue<T> value = (LiveValue<T>) OPEN.computeIfAbsent(place, p -> open(p, format));
      if (value.users.add(core)) {
        core.addCloseHook(
            new CloseHook() {
              @Override
              public void postClose(SolrCore closed) {
                value.release(place, core);
              }
            });
      }
      return value;
    }
  }

  private static <T> LiveValue<T> open(Place place, Format<T> format) {
    StoredValue stored =
        place.node().isZooKeeperAware()
            ? new ZooKeeperValue(
                place.node().getZkController().getZkClient(), place.folder(), place.name())
            : new FileValue(Path.of(place.folder(), place.name()));
    LiveValue<T> value = new LiveValue<>(stored, format);
    stored.watch(value::latest);
    return value;
  }

  private void release(Place place, SolrCore core) {
    synchronized (OPEN) {
      if (users.remove(core) && users.isEmpty()) {
        OPEN.remove(place);
        IOUtils.closeWhileHandlingException(stored);
      }
    }
  }

  /**
   * This node's copy: the same instance until the value changes. Only the first call reads the
   * store; later ones never wait, except to {@linkplain #keepUpFor keep up}.
   */
  public T get() throws IOException {
    if (keepUpUntil - System.nanoTime() > 0) {
      stored.awaitListener(MAX_CATCH_UP);
    }
    Copy<T> known = copy;
    return known == null ? latest() : known.value();
  }

  /**
   * For this long, makes {@link #get} wait briefly for a write that this node has been notified of
   * and is still reading. That is for a time when clients expect to see what another node has
   * written.
   */
  public void keepUpFor(Duration time) {
    keepUpUntil = System.nanoTime() + time.toNanos();
  }

  /** The value with every write that any node has acknowledged. */
  public synchronized T latest() throws IOException {
    long version = stored.version();
    if (unreadable != null && unreadable.version() == version) {
      throw new IOException(unreadable.value());
    }
    if (copy == null || copy.version() != version) {
      StoredValue.Snapshot snapshot = stored.read();
      copy = new Copy<>(snapshot.version(), decode(snapshot));
    }
    return copy.value();
  }

  private T decode(StoredValue.Snapshot snapshot) throws IOException {
    if (snapshot.bytes().length == 0) {
      return format.empty();
    }
    try {
      return format.decode(snapshot.bytes(), copy == null ? format.empty() : copy.value());
    } catch (IOException e) {
      unreadable = new Copy<>(snapshot.version(), e.getMessage());
      throw e;
    }
  }

  /**
   * Changes the value atomically. On return the change is durable, and {@link #get} shows it.
   *
   * @param change runs again if another node writes first; returns its argument to write nothing
   * @return the value that the change was made to
   */
  public synchronized T getAndUpdate(UnaryOperator<T> change) throws IOException {
    for (int attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
      T before = latest();
      T after = change.apply(before);
      if (after == before) {
        return before;
      }
      OptionalLong written = stored.compareAndSet(copy.version(), format.encode(after));
      if (written.isPresent()) {
        copy = new Copy<>(written.getAsLong(), after);
        return before;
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
