package org.solrclir.solr.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.apache.solr.cloud.ZkTestServer;
import org.apache.solr.common.cloud.SolrZkClient;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The store on a ZooKeeper of its own. */
@Timeout(60)
class ZooKeeperValueTest {
  private static final byte[] OLD = "old".getBytes(UTF_8);
  private static final byte[] NEW = "new".getBytes(UTF_8);

  private static ZkTestServer server;
  private static SolrZkClient client;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    System.setProperty("zookeeper.forceSync", "no");
    server = new ZkTestServer(home);
    server.run();
    client = server.getZkClient();
  }

  @AfterAll
  static void stop() throws Exception {
    server.shutdown();
  }

  @Test
  void aValueThatIsMadeAnewIsNotTakenForTheOldOne() throws Exception {
    try (StoredValue value = new ZooKeeperValue(client, "/anew", "value")) {
      long old = value.compareAndSet(StoredValue.UNWRITTEN, OLD).orElseThrow();
      client.clean("/anew");
      value.compareAndSet(StoredValue.UNWRITTEN, NEW).orElseThrow();
      assertNotEquals(old, value.version());
      assertTrue(value.compareAndSet(old, OLD).isEmpty());
      assertArrayEquals(NEW, value.read().bytes());
    }
  }

  @Test
  void aFirstWriterThatCrashedLeavesNoValue() throws Exception {
    client.makePath("/crashed/value", "clir-value 1".getBytes(UTF_8), true);
    try (StoredValue value = new ZooKeeperValue(client, "/crashed", "value")) {
      StoredValue.Snapshot none = value.read();
      assertEquals(0, none.bytes().length);
      assertEquals(value.compareAndSet(none.version(), NEW).orElseThrow(), value.version());
    }
  }

  @Test
  void aLateWriteDoesNotBringADeletedCollectionBack() throws Exception {
    try (StoredValue value = new ZooKeeperValue(client, "/deleted/clir", "value")) {
      assertThrows(IOException.class, () -> value.compareAndSet(StoredValue.UNWRITTEN, NEW));
      assertFalse(client.exists("/deleted", true));
    }
  }

  @Test
  void theClientLetsGoOfAClosedWatch() throws Exception {
    WeakReference<ZooKeeperWatch> closed = new WeakReference<>(watchAndClose());
    for (int i = 0; i < 200 && closed.get() != null; i++) {
      System.gc();
      Thread.sleep(50);
    }
    assertNull(closed.get());
  }

  private static ZooKeeperWatch watchAndClose() throws InterruptedException {
    try (ZooKeeperWatch watch = new ZooKeeperWatch(client, "/watched")) {
      CountDownLatch watching = new CountDownLatch(1);
      watch.start(watching::countDown);
      watching.await();
      return watch;
    }
  }
}
