package org.solrclir.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.client.solrj.request.QueryRequest;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.cloud.SolrZkClient;
import org.apache.zookeeper.CreateMode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The dictionary on a real cluster of two nodes, each with a replica of both shards. */
@Timeout(120)
class CloudDictionaryTest {
  private static final String MAIN = "main";
  private static final String STORED = "/collections/main/clir/lexicon-user";
  private static final String DOCS =
      "[{\"id\":\"z\",\"text\":\"zorblat\"},{\"id\":\"p\",\"text\":\"panda\"}]";

  @TempDir static Path home;
  private static TestCluster cluster;
  private static SolrZkClient zooKeeper;

  @BeforeAll
  static void start() throws Exception {
    cluster = new TestCluster(home, 2);
    zooKeeper = cluster.solr.getZkClient();
    cluster.createCollection(MAIN, 2, 2);
    route(0, MAIN).index(DOCS);
  }

  @AfterAll
  static void stop() throws Exception {
    cluster.close();
  }

  @BeforeEach
  void clear() throws Exception {
    route(0, MAIN).change("action=clear", "");
  }

  private static Route route(int node, String collectionOrCore) {
    return new Route(cluster.node(node).getBaseUrl() + "/" + collectionOrCore);
  }

  private static List<Route> replicas(int node) {
    return cluster.node(node).getCoreContainer().getLoadedCoreNames().stream()
        .filter(core -> core.startsWith(MAIN))
        .map(core -> route(node, core))
        .toList();
  }

  /** Waits by searching, since a listing would fetch the change itself. */
  private static void awaitHits(int node, String query, String... ids) throws Exception {
    for (Route replica : replicas(node)) {
      while (!replica.hits(query).equals(List.of(ids))) {
        Thread.sleep(20);
      }
    }
  }

  @Test
  void aRowReachesEveryReplicaAndLeavesEveryCache() throws Exception {
    route(0, MAIN).change("", "熊猫\tzorblat\n熊猫\tpanda\t0");
    assertEquals(2, replicas(0).size());
    for (Route replica : replicas(0)) {
      assertEquals(List.of("z"), replica.hits("熊猫"));
    }
    awaitHits(1, "熊猫", "z");
    route(1, MAIN).change("action=remove", "熊猫\tzorblat\n熊猫\tpanda");
    for (Route replica : replicas(1)) {
      assertEquals(List.of("p"), replica.hits("熊猫"));
    }
    awaitHits(0, "熊猫", "p");
  }

  @Test
  void aRestoredCollectionTakesItsDictionaryBackAndGoesOnMining() throws Exception {
    cluster.createCollection("original", 1, 1);
    Route original = route(0, "original");
    original.indexTexts("j", "这叫做星云网关（zorblat gateway）。", "z", "zorblat");
    original.change("", "熊猫\tzorblat");
    String backup = original.get("format=backup").body();
    String folder = Files.createDirectory(home.resolve("backups")).toString();
    cluster.admin(CollectionAdminRequest.backupCollection("original", "b").setLocation(folder));
    cluster.admin(CollectionAdminRequest.restoreCollection("restored", "b").setLocation(folder));
    cluster.awaitActive("restored");
    Route restored = route(1, "restored");
    assertEquals(List.of("z"), restored.hits("id:z"));
    assertEquals(List.of(), restored.english(""));

    restored.change("action=restore", backup);
    assertEquals(List.of("zorblat"), restored.english(""));
    String once = restored.export("layer=mined");
    assertEquals(original.export("layer=mined"), once);
    for (Route each : List.of(original, restored)) {
      each.indexTexts("k", "请先部署一个星云网关（zorblat gateway）。");
    }
    assertNotEquals(once, restored.export("layer=mined"));
    assertEquals(
        original.get("format=backup").json().get("layers"),
        restored.get("format=backup").json().get("layers"));

    assertTrue(restored.candidates("星云网关", "").contains("zorblat gateway"));
    restored.index("{\"delete\":[\"j\",\"k\"]}");
    assertFalse(restored.candidates("星云网关", "").contains("zorblat gateway"));
  }

  @Test
  void adaptedRowsAreTriedOnOneRequestAndThenAppliedOnEveryNode() throws Exception {
    String rows = "熊猫\tzorblat\t0.9";
    for (int node = 0; node < 2; node++) {
      awaitHits(node, "熊猫", "p");
      assertEquals(
          Set.of("p", "z"), route(node, MAIN).ids("熊猫", "clir.adapted=" + Route.encode(rows)));
      assertEquals(List.of("p"), route(node, MAIN).hits("熊猫"));
    }
    route(0, MAIN).change("layer=adapted", rows + "\n熊猫\tpanda\t0");
    assertTrue(zooKeeper.exists("/collections/main/clir/lexicon-adapted", true));
    awaitHits(1, "熊猫", "z");
    route(1, MAIN).change("layer=adapted&action=ban", rows);
    awaitHits(0, "熊猫");
    route(1, MAIN).change("layer=adapted&action=clear", "");
    awaitHits(0, "熊猫", "p");
    awaitHits(1, "熊猫", "p");
  }

  @Test
  void writersToDifferentNodesLoseNothingAndLeaveNoParts() throws Exception {
    zooKeeper.makePath(STORED + "/1_crashed_0", new byte[1], CreateMode.PERSISTENT, true);
    List<Callable<Object>> writes = new ArrayList<>();
    for (int i = 0; i < 80; i++) {
      Route route = route(i % 2, MAIN);
      String row = "术语\tterm" + i;
      writes.add(() -> route.change("", row));
    }
    ExecutorService writers = Executors.newFixedThreadPool(6);
    try {
      for (Future<Object> write : writers.invokeAll(writes)) {
        write.get();
      }
    } finally {
      writers.shutdown();
    }
    assertEquals(80, route(0, MAIN).english("").size());
    assertEquals(route(0, MAIN).export(""), route(1, MAIN).export(""));
    assertEquals(1, zooKeeper.getChildren(STORED, null, true).size());
  }

  @Test
  void holdsTwoHundredThousandRows() throws Exception {
    Random random = new Random(1);
    StringBuilder file = new StringBuilder();
    for (int i = 0; i < 200_000; i++) {
      random.ints(4, 0x4E00, 0x9FA5).forEach(file::appendCodePoint);
      file.append('\t').append(Long.toString(random.nextLong() >>> 20, 36)).append(" term\n");
    }
    route(0, MAIN).change("", file + "熊猫\tzorblat\n熊猫\tpanda\t0");
    awaitHits(1, "熊猫", "z");
    assertEquals(200_002, route(1, MAIN).get("rows=0").json().path("numFound").asInt());
    assertTrue(zooKeeper.getChildren(STORED, null, true).size() > 2);
    printTheTimesOfEdits();
  }

  /** The figures of docs/performance.md. */
  private static void printTheTimesOfEdits() throws Exception {
    LongSummaryStatistics acknowledged = new LongSummaryStatistics();
    LongSummaryStatistics seen = new LongSummaryStatistics();
    for (int edit = 0; edit < 10; edit++) {
      boolean adding = edit % 2 == 0;
      long start = System.nanoTime();
      route(0, MAIN).change(adding ? "action=add" : "action=remove", "茶壶\tzorblat");
      long answered = System.nanoTime();
      while (route(1, MAIN).hits("茶壶").contains("z") != adding) {
        Thread.sleep(10);
      }
      acknowledged.accept(TimeUnit.NANOSECONDS.toMillis(answered - start));
      seen.accept(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - answered));
    }
    System.out.printf(
        Locale.ROOT,
        "Ten one-row edits of 200,000 rows: acknowledged in %d to %d ms, seen by another node %d to %d ms later%n",
        acknowledged.getMin(),
        acknowledged.getMax(),
        seen.getMin(),
        seen.getMax());
  }

  @Test
  void readsWhatVersionOneStoredAndLeavesANewerFormatAlone() throws Exception {
    cluster.createCollection("old", 1, 1);
    String node = "/collections/old/clir/lexicon-user";
    byte[] manifest = Samples.read("zookeeper/manifest.bin");
    zooKeeper.makePath(node, manifest, CreateMode.PERSISTENT, true);
    for (String part : new String(manifest, UTF_8).lines().skip(1).toList()) {
      zooKeeper.create(
          node + "/" + part,
          Samples.read("zookeeper/" + part + ".bin"),
          CreateMode.PERSISTENT,
          true);
    }
    assertTrue(route(0, "old").export("").endsWith(Samples.USER_ROWS));

    zooKeeper.setData(node, "clir-value 2".getBytes(UTF_8), true);
    Route.Answer answer = route(0, "old").post("action=replace", "银行\tbank");
    assertEquals(503, answer.status());
    assertTrue(answer.body().contains("needs a newer Solr CLIR"), answer.body());
    assertEquals("clir-value 2", new String(zooKeeper.getData(node, null, null, true), UTF_8));
    assertEquals(2, zooKeeper.getChildren(node, null, true).size());
  }

  @Test
  void aSearchCannotChangeItByWayOfItsShards() throws Exception {
    route(0, MAIN).change("", "熊猫\tzorblat");
    Found.assertRefused(
        "shard request",
        () ->
            Found.search(
                cluster.client(0, MAIN),
                "*:*",
                "defType",
                "lucene",
                "shards.qt",
                "/clir/lexicon",
                "action",
                "clear"));
    assertEquals(List.of("zorblat"), route(0, MAIN).english(""));
  }

  @Test
  void aNodeFollowsAgainAfterItsSessionExpires() throws Exception {
    awaitHits(1, "熊猫", "p");
    SolrZkClient client = cluster.node(1).getCoreContainer().getZkController().getZkClient();
    long session = client.getZooKeeper().getSessionId();
    cluster.solr.getZkServer().expire(session);
    while (!client.isConnected() || client.getZooKeeper().getSessionId() == session) {
      Thread.sleep(20);
    }
    cluster.solr.waitForAllNodes(60);
    cluster.awaitActive(MAIN);
    route(0, MAIN).change("", "熊猫\tzorblat\n熊猫\tpanda\t0");
    awaitHits(1, "熊猫", "z");
    cluster.awaitActive(MAIN);
  }

  @Test
  void belongsToOneCollectionAndGoesWithIt() throws Exception {
    cluster.createCollection("brief", 1, 1);
    route(0, "brief").change("", "熊猫\tzorblat");
    assertEquals(List.of("zorblat"), route(1, "brief").english(""));
    assertEquals(List.of(), route(0, MAIN).english(""));
    cluster.admin(CollectionAdminRequest.deleteCollection("brief"));
    assertFalse(zooKeeper.exists("/collections/brief", true));
    cluster.createCollection("brief", 1, 1);
    assertEquals(List.of(), route(0, "brief").english(""));
  }

  @Test
  void anExportCarriesItThroughARestoreAndBehindAnAlias() throws Exception {
    cluster.admin(CollectionAdminRequest.createAlias("live", MAIN));
    route(0, "live").change("", "熊猫\tzorblat\n熊猫\tpanda\t0");
    String location = Files.createDirectories(home.resolve("backups")).toString();
    cluster.admin(CollectionAdminRequest.backupCollection(MAIN, "b").setLocation(location));
    String export = route(0, "live").export("");

    cluster.admin(
        CollectionAdminRequest.restoreCollection("restored", "b")
            .setLocation(location)
            .setReplicationFactor(1));
    cluster.awaitActive("restored");
    route(0, "restored").change("action=replace", export);
    cluster.admin(CollectionAdminRequest.createAlias("live", "restored"));
    route(0, MAIN).change("action=clear", "");
    while (!route(0, "live").hits("熊猫").equals(List.of("z"))) {
      Thread.sleep(20);
    }
    assertEquals(export, route(0, "live").export(""));
  }

  @Test
  void writingNeedsTheConfigEditPermission(@TempDir Path other) throws Exception {
    try (TestCluster secured = TestCluster.secured(other, 1)) {
      secured.createCollection(MAIN, 1, 1);
      SolrClient reader = secured.client(0, MAIN, TestCluster.READER);
      QueryRequest list = new QueryRequest(Found.params());
      QueryRequest add =
          new QueryRequest(Found.params("lexicon", "银行\tbank"), SolrRequest.METHOD.POST);
      list.setPath("/clir/lexicon");
      add.setPath("/clir/lexicon");
      assertEquals(403, assertThrows(SolrException.class, () -> reader.request(add)).code());
      assertEquals(0, reader.request(list).get("numFound"));
      secured.client(0, MAIN).request(add);
      assertEquals(1, reader.request(list).get("numFound"));
    }
  }
}
