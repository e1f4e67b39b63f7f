package org.solrclir.solr.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.solr.common.cloud.SolrZkClient;
import org.apache.solr.common.util.SolrNamedThreadFactory;
import org.apache.zookeeper.KeeperException;
import org.apache.zookeeper.WatchedEvent;
import org.apache.zookeeper.Watcher;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A lasting watch on one node. ZooKeeper's own fire once and die with the session, so every event,
 * the session's end included, leads to a new one, tried until it is set.
 */
final class ZooKeeperWatch implements Watcher, Closeable {
  private static final Logger log = LoggerFactory.getLogger(ZooKeeperWatch.class);
  private static final long RETRY_MILLIS = 500;
  private static final long IDLE_SECONDS = 10;

  private final SolrZkClient client;
  private final String path;
  private final AtomicBoolean scheduled = new AtomicBoolean();
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1, new SolrNamedThreadFactory("clirWatch"), new ThreadPoolExecutor.DiscardPolicy());
  private volatile StoredValue.Listener listener;

  /** Released when the listener has been told of the latest write that ZooKeeper has announced. */
  private volatile CountDownLatch notified = new CountDownLatch(0);

  private boolean failing;

  ZooKeeperWatch(SolrZkClient client, String path) {
    this.client = client;
    this.path = path;
    thread.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
    thread.allowCoreThreadTimeOut(true);
  }

  void start(StoredValue.Listener newListener) {
    listener = newListener;
    schedule(0);
  }

  @Override
  public void process(WatchedEvent event) {
    if (event.getType() != Event.EventType.None) {
      // The event used the watch up, so the next comes only once a renewal has taken this latch.
      notified = new CountDownLatch(1);
    }
    schedule(0);
  }

  private void schedule(long delayMillis) {
    if (scheduled.compareAndSet(false, true)) {
      thread.schedule(this::renew, delayMillis, TimeUnit.MILLISECONDS);
    }
  }

  private void renew() {
    scheduled.set(false);
    CountDownLatch told = notified;
    try {
      // The watch comes before the reading, so that no change falls between them.
      client.exists(path, this, false);
      listener.changed();
      failing = false;
    } catch (KeeperException | IOException | RuntimeException e) {
      if (!failing && !thread.isShutdown()) {
        log.warn("Cannot follow {}; the last version stays in use until a retry works", path, e);
      }
      failing = true;
      schedule(RETRY_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      told.countDown();
    }
  }

  void awaitListener(Duration limit) {
    CountDownLatch awaited = notified;
    try {
      if (awaited.getCount() > 0 && !awaited.await(limit.toNanos(), TimeUnit.NANOSECONDS)) {
        // One slow reading must not hold up every later caller as well.
        awaited.countDown();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    thread.shutdownNow();
    // The node's one client would hold on to the watch, and to the listener's value, until it
    // fired.
    listener = () -> {};
    client
        .getZooKeeper()
        .removeWatches(
            path,
            client.wrapWatcher(this),
            WatcherType.Data,
            true,
            (code, node, context) -> {},
            null);
  }
}
