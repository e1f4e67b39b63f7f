package org.solrclir.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.codahale.metrics.Counter;
import com.codahale.metrics.Gauge;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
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
import org.apache.solr.core.SolrCore;
import org.apache.solr.metrics.SolrMetricManager;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.zookeeper.CreateMode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.internal.lexicon.Layer;

/**
 * The dictionary on a real cluster of two nodes, each with a replica of both shards of one
 * collection. Only the second has the other collection. A third node has the coordinator role.
 */
@Timeout(120)
class CloudDictionaryTest {
  private static final String MAIN = "main";
  private static final String OTHER = "other";
  private static final String STORED = "/collections/main/clir/lexicon-user";
  private static final String DOCS =
      "[{\"id\":\"z\",\"text\":\"zorblat\"},{\"id\":\"p\",\"text\":\"panda\"}]";

  @TempDir static Path home;
  private static TestCluster cluster;
  private static SolrZkClient zooKeeper;
  private static int coordinator;

  @BeforeAll
  static void start() throws Exception {
    cluster = new TestCluster(home, 2);
    zooKeeper = cluster.solr.getZkClient();
    cluster.createCollection(MAIN, 2, 2);
    route(0, MAIN).index(DOCS);
    createOnSecondNode(OTHER);
    route(1, OTHER).index("[{\"id\":\"q\",\"text\":\"quux\",\"kind_s\":\"quux\"}]");
    cluster.admin(CollectionAdminRequest.createAlias("forth", MAIN + "," + OTHER));
    cluster.admin(CollectionAdminRequest.createAlias("back", OTHER + "," + MAIN));
    coordinator = cluster.addCoordinator();
  }

  private static void createOnSecondNode(String name) throws Exception {
    cluster.create(
        CollectionAdminRequest.createCollection(name, TestCluster.CONFIGSET, 1, 1)
            .setCreateNodeSet(cluster.node(1).getNodeName()));
  }

  @AfterAll
  static void stop() throws Exception {
    cluster.close();
  }

  @BeforeEach
  void clear() throws Exception {
    route(0, MAIN).change("action=clear", "");
    route(1, OTHER).change("action=clear", "");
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

  /** Waits for a node to be notified, and fails with what it gives if that does not come. */
  private static void await(Object expected, Callable<Object> actual) throws Exception {
    for (int i = 0; i < 500 && !expected.equals(actual.call()); i++) {
      Thread.sleep(20);
    }
    assertEquals(expected, actual.call());
  }

  @Test
  void aCoordinatorUsesTheDictionaryOfTheCollectionThatIsSearched() throws Exception {
    route(0, MAIN).change("", "熊猫\tzorblat\n熊猫\tpanda\t0");
    route(1, OTHER).change("", "熊猫\tquux");
    await(List.of("z"), () -> route(coordinator, MAIN).hits("熊猫"));
    await(List.of("q"), () -> route(coordinator, OTHER).hits("熊猫"));
    assertEquals(List.of("熊猫", "熊猫"), hitAndLabel(route(coordinator, OTHER)));

    long cached = metric(coordinator, "cacheHits");
    assertFalse(route(coordinator, MAIN).candidates("熊猫", "").contains("quux"));
    assertFalse(route(coordinator, OTHER).candidates("熊猫", "").contains("zorblat"));
    assertEquals(cached + 2, metric(coordinator, "cacheHits"));

    route(0, MAIN).change("action=clear", "");
    await(List.of("p"), () -> route(coordinator, MAIN).hits("熊猫"));
  }

  /** The translated text of the document "quux", and the label of its facet. */
  private static List<String> hitAndLabel(Route route) throws Exception {
    JsonNode found =
        route.search(
            "quux",
            "facet=true&facet.field=kind_s&clir.labels=zh&fl="
                + Route.encode("zh:[clir.translate f=text to=zh]"));
    return List.of(
        found.at("/response/docs/0/zh").asText(), found.at("/clir.labels/kind_s/quux").asText());
  }

  /** A metric's sum over a node's cores. */
  private static long metric(int node, String name) {
    long sum = 0;
    SolrMetricManager metrics = cluster.node(node).getCoreContainer().getMetricManager();
    for (String registry : metrics.registryNames()) {
      Object metric = metrics.registry(registry).getMetrics().get("QUERY.clir." + name);
      sum +=
          metric instanceof Counter counter
              ? counter.getCount()
              : metric instanceof Gauge<?> gauge ? (Long) gauge.getValue() : 0;
    }
    return sum;
  }

  @Test
  void severalCollectionsUseAllTheirDictionariesInAnyOrder() throws Exception {
    String header = "# clir-lexicon 2: chinese english weight only\n";
    route(0, MAIN)
        .change(
            "", header + "熊猫\tquux\n熊猫\tzorblat\n熊猫\tpanda\n茶壶\tzorblat\t1\tzh-en\n茶杯\tquux\t0");
    route(1, OTHER)
        .change(
            "",
            header
                + "熊貓\tPanda\t0\n茶壶\tquux\t1\tzh-en\n茶壶\tzorblat\t0.2\n茶杯\tquux\t1\tzh-en\n猫头鹰\tzorblat");
    await(Set.of("q", "z"), () -> route(1, MAIN).ids("熊猫", "collection=other,main"));
    JsonNode expected = null;
    for (int node : List.of(0, 1, coordinator)) {
      for (String alias : List.of("forth", "back")) {
        Route both = route(node, alias);
        await(Set.of("q", "z"), () -> both.ids("熊猫", ""));
        await(Set.of("quux", "zorblat"), () -> Set.copyOf(both.candidates("茶壶", "")));
        assertFalse(both.candidates("茶杯", "").contains("quux"));
        assertEquals(List.of("熊猫", "熊猫"), hitAndLabel(both));
        String suggested = both.suggest("猫头", "").json().path("suggestions").toString();
        assertTrue(suggested.contains("猫头鹰"), suggested);
        JsonNode section = both.search("熊猫 茶壶 茶杯").path("clir");
        expected = expected == null ? section : expected;
        assertEquals(expected, section);
      }
    }
    assertEquals(Set.of("p", "z"), route(0, MAIN).ids("熊猫", ""));
    assertFalse(route(1, OTHER).candidates("熊猫", "").contains("zorblat"));
  }

  @Test
  void aNodeLetsGoOfAnotherCollectionsDictionary() throws Exception {
    createOnSecondNode("passing");
    route(1, "passing").change("", "熊猫\tzorblat");
    // The first node has no replica of it, so only these searches make it follow.
    WeakReference<Object> rows = searchAlsoPassing();
    cluster.admin(CollectionAdminRequest.reloadCollection(MAIN));
    // A watch that was left would hold the rows too.
    awaitCollected(rows);

    rows = searchAlsoPassing();
    cluster.admin(CollectionAdminRequest.deleteCollection("passing"));
    awaitCollected(rows);
  }

  /** Returns the user's layer that the search used. */
  private static WeakReference<Object> searchAlsoPassing() throws Exception {
    String name =
        cluster.node(0).getCoreContainer().getLoadedCoreNames().stream()
            .filter(core -> core.startsWith(MAIN))
            .findFirst()
            .orElseThrow();
    await(Set.of("p", "z"), () -> route(0, name).ids("熊猫", "collection=main,passing"));
    try (SolrCore core = cluster.node(0).getCoreContainer().getCore(name);
        SolrQueryRequest request =
            new SolrQueryRequestBase(core, Found.params("collection", "main,passing")) {}) {
      List<Layer> layers = ClirQParserPlugin.serviceOf(core).dictionary(request).lexicon().layers();
      Layer user = layers.get(layers.size() - 1);
      assertEquals(1, user.rows().size());
      return new WeakReference<>(user);
    }
  }

  private static void awaitCollected(WeakReference<Object> reference) throws Exception {
    for (int i = 0; i < 50 && reference.get() != null; i++) {
      System.gc();
      Thread.sleep(100);
    }
    assertNull(reference.get());
  }

  @ParameterizedTest
  @ValueSource(strings = {"short part", "missing part", "short manifest"})
  void searchGoesOnWithoutADamagedLayerUntilItIsReplaced(String damage) throws Exception {
    route(0, MAIN).change("", "熊猫\tzorblat\n熊猫\tpanda\t0");
    awaitHits(1, "熊猫", "z");
    String part = STORED + "/" + zooKeeper.getChildren(STORED, null, true).get(0);
    switch (damage) {
      case "short part" -> truncate(part, 20);
      case "missing part" -> zooKeeper.delete(part, -1, true);
      default -> truncate(STORED, "clir-value 1".length());
    }
    Map<String, String> damaged = contents(STORED);
    for (int node = 0; node < 2; node++) {
      for (Route.Answer answer :
          List.of(route(node, MAIN).get("rows=0"), route(node, MAIN).post("", "银行\tbank"))) {
        assertEquals(503, answer.status());
        assertTrue(answer.body().matches("(?s).*is damaged.*action=replace.*"), answer.body());
      }
      assertEquals(List.of("p"), route(node, MAIN).hits("熊猫"));
    }
    for (int node = 0; node < 2; node++) {
      assertEquals(
          "the user dictionary of main is damaged, and was left out",
          route(node, "back").search("熊猫").at("/clir/notes/0").asText());
    }
    assertEquals(damaged, contents(STORED));

    String kept = STORED + ".damaged-" + zooKeeper.exists(STORED, null, true).getMzxid();
    route(0, MAIN).change("action=replace", "熊猫\tzorblat\n熊猫\tpanda\t0");
    awaitHits(1, "熊猫", "z");
    assertEquals(damaged, contents(kept));
    assertEquals(0, metric(1, "unreadableLayers"));
  }

  private static void truncate(String node, int length) throws Exception {
    zooKeeper.setData(node, Arrays.copyOf(zooKeeper.getData(node, null, null, true), length), true);
  }

  /** The bytes of a node and of its children. */
  private static Map<String, String> contents(String node) throws Exception {
    Map<String, String> contents = new TreeMap<>();
    contents.put("", Arrays.toString(zooKeeper.getData(node, null, null, true)));
    for (String child : zooKeeper.getChildren(node, null, true)) {
      contents.put(child, Arrays.toString(zooKeeper.getData(node + "/" + child, null, null, true)));
    }
    return contents;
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
    String folder = Files.createDirectories(home.resolve("backups")).toString();
    cluster.admin(CollectionAdminRequest.backupCollection("original", "o").setLocation(folder));
    cluster.admin(CollectionAdminRequest.restoreCollection("copy", "o").setLocation(folder));
    cluster.awaitActive("copy");
    Route restored = route(1, "copy");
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
  @EnabledIfSystemProperty(named = "clir.slow", matches = "true")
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
  void writingNeedsTheConfigEditPermissionAndSearchingTheReadPermission(@TempDir Path other)
      throws Exception {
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

      secured.createCollection(TestCluster.PRIVATE, 1, 1);
      secured.createCollection(OTHER, 1, 1);
      for (String[] row : new String[][] {{TestCluster.PRIVATE, "zorblat"}, {OTHER, "quux"}}) {
        QueryRequest term =
            new QueryRequest(Found.params("lexicon", "银行\t" + row[1]), SolrRequest.METHOD.POST);
        term.setPath("/clir/lexicon");
        secured.client(0, row[0]).request(term);
      }
      String[] all = {"collection", "main,other,private", "shards.tolerant", "true"};
      String ofReader = Found.search(reader, "银行", all).section().toString();
      assertTrue(ofReader.contains("quux") && !ofReader.contains("zorblat"), ofReader);
      String ofAdmin = Found.search(secured.client(0, MAIN), "银行", all).section().toString();
      assertTrue(ofAdmin.contains("quux") && ofAdmin.contains("zorblat"), ofAdmin);
    }
  }
}
