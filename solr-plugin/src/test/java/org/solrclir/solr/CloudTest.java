package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.codahale.metrics.Counting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.cloud.SecurityAwareZkACLProvider;
import org.apache.solr.common.util.ExecutorUtil;
import org.apache.solr.common.util.SolrNamedThreadFactory;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.SolrCore;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;
import org.solrclir.solr.internal.shards.ShardProtocol;

/** Searches three shards whose contents disagree, beside one shard that has all their documents. */
class CloudTest {
  private static final List<String> SHARDS = List.of("a", "b", "c");

  /** Each shard has its own word for 分解. */
  private static final List<List<String>> TEXTS =
      List.of(
          List.of("The singular value decomposition of a matrix", "Matrix decomposition", "A bank"),
          List.of("Bacteria break down leaves", "They break down a value", "Kowalski was here"),
          List.of("We resolve a matrix", "The bank raised its interest rate", "Clinton spoke"));

  private static final List<String> QUERIES =
      List.of("矩阵分解", "奇异值分解", "科瓦尔斯基", "克林顿 银行利率", "\"利率\" -细菌 $5", "text:分解 bank");

  private static TestCluster cluster;
  private static SolrClient one;
  private static SolrClient three;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    cluster = new TestCluster(home, 2);
    cluster.addConfigset(
        "hiding",
        config ->
            config.replace(
                "</config>",
                "<requestHandler name='/hiding' class='solr.SearchHandler'><lst name='invariants'>"
                    + "<str name='clir.section'>false</str><str name='fq'>kind_s:a</str>"
                    + "<str name='qf'>text</str></lst></requestHandler>"
                    + "<initParams path='/clir/suggest'><lst name='invariants'>"
                    + "<bool name='clir.section'>true</bool></lst></initParams></config>"));
    create("one", "all", 1, 0);
    create("three", "a,b,c", 1, 0, 1);
    one = cluster.client(0, "one");
    three = cluster.client(0, "three");
    fill(one, SHARDS, "all");
    fill(three, SHARDS, null);
  }

  private static void create(String name, String shards, int replicas, int... nodes)
      throws Exception {
    List<String> names = new ArrayList<>();
    for (int node : nodes) {
      names.add(cluster.node(node).getNodeName());
    }
    cluster.create(
        CollectionAdminRequest.createCollectionWithImplicitRouter(name, "hiding", shards, replicas)
            .setRouterField("shard_s")
            .setCreateNodeSet(String.join(",", names)));
  }

  private static void fill(SolrClient solr, List<String> kinds, String shard) throws Exception {
    for (String kind : kinds) {
      List<String> texts = TEXTS.get(SHARDS.indexOf(kind));
      for (int i = 0; i < texts.size(); i++) {
        solr.add(
            new SolrInputDocument(
                "id",
                kind + i,
                "text",
                texts.get(i),
                "kind_s",
                kind,
                "shard_s",
                shard == null ? kind : shard));
      }
    }
    solr.commit();
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  /** One of the plugin's metrics, summed over the cluster. */
  private static long metric(String name) {
    long sum = 0;
    for (int node = 0; node < 2; node++) {
      CoreContainer cores = cluster.node(node).getCoreContainer();
      for (String coreName : cores.getLoadedCoreNames()) {
        try (SolrCore core = cores.getCore(coreName)) {
          Object metric =
              core.getCoreMetricManager().getRegistry().getMetrics().get("QUERY.clir." + name);
          sum += metric instanceof Counting counting ? counting.getCount() : 0;
        }
      }
    }
    return sum;
  }

  @Test
  void theShardsDisagreeWhenAskedAlone() {
    assertNotEquals(
        Found.search(three, "分解", "shards", "a").candidates(0).get(0),
        Found.search(three, "分解", "shards", "b").candidates(0).get(0));
  }

  @Test
  void threeShardsTranslateAsOneDoes() {
    for (Strategy strategy : Strategies.all()) {
      for (String query : QUERIES) {
        String[] params = {"clir.strategy", strategy.name(), "debug", "query"};
        Found expected = Found.search(one, query, params);
        Found found = Found.search(three, query, params);
        assertEquals(expected.section(), found.section());
        assertEquals(expected.ids(), found.ids());
      }
    }
    assertEquals(Set.of("b2"), Found.search(three, "科瓦尔斯基").ids());
  }

  @Test
  void theShardsMatchByTheCoordinatorsConfidences() {
    Section section = new Section("矩阵").word("矩阵", "matrix=0.6", "bank=0.2");
    assertEquals(
        Set.of("a0", "a1", "c0"), section.search(three, "clir.minConfidence", "0.5").ids());
    assertEquals(5, section.search(three, "clir.minConfidence", "0.2").ids().size());
  }

  @Test
  void documentsAreCountedInOneMoreRoundTripOnlyWhenDebugging() {
    Found.search(three, "矩阵");
    long before = metric("roundTrips");
    Found.search(three, "矩阵");
    assertEquals(before + 1, metric("roundTrips"));
    Found found = Found.search(three, "矩阵", "debug", "query");
    assertEquals(before + 3, metric("roundTrips"));
    assertEquals(3, found.section().at("/segments/0/candidates/0/evidence/documents").asInt());
  }

  @Test
  void aQueryWithNoNameTakesTwoRoundTripsAndOneWordTakesOne() {
    for (String query : List.of("矩阵", "银行", "bank")) {
      assertEquals(1, roundTrips(query), query);
    }
    for (String query : List.of("矩阵分解", "银行利率", "矩阵的奇异值分解", "matrix 分解")) {
      assertEquals(2, roundTrips(query), query);
    }
  }

  @Test
  void aNameThatIsFoundAddsOneRoundTrip() {
    assertEquals(3, roundTrips("科瓦尔斯基的银行利率"));
  }

  private static long roundTrips(String query) {
    Found expected = Found.search(one, query);
    long before = metric("roundTrips");
    assertEquals(expected.section(), Found.search(three, query, "clir.cache", "false").section());
    return metric("roundTrips") - before;
  }

  @Test
  void theTranslateRouteAsksAllShardsFromAnyNode() {
    for (int node = 0; node < 2; node++) {
      assertEquals(
          Found.search(one, "矩阵分解").section(),
          Found.search(cluster.client(node, "three"), "矩阵分解", "qt", "/clir/translate").section());
    }
  }

  @Test
  void threeShardsSuggestWhatOneDoes() {
    for (String prefix : List.of("矩", "yinh", "银行 利", "细", "奇异值分", "克林")) {
      assertFalse(suggestions(one, prefix).isEmpty(), prefix);
      for (String filter : List.of("*:*", "kind_s:c", "{!clir}矩阵")) {
        assertEquals(
            suggestions(one, prefix, "fq", filter),
            suggestions(cluster.client(1, "three"), prefix, "fq", filter));
      }
    }
  }

  @Test
  void suggestionsShareTheirRoundTrips() {
    suggestions(three, "分");
    long before = metric("roundTrips");
    assertTrue(suggestions(three, "矩阵 分", "clir.cache", "false").size() > 0);
    assertEquals(before + 4, metric("roundTrips"));
    assertTrue(suggestions(three, "j", "clir.cache", "false").size() > 1);
    assertEquals(before + 8, metric("roundTrips"));
  }

  private static List<?> suggestions(SolrClient solr, String prefix, String... params) {
    String[] all =
        Stream.concat(Stream.of(params), Stream.of("qt", "/clir/suggest", "rows", "10"))
            .toArray(String[]::new);
    return (List<?>) Found.search(solr, prefix, all).response().getResponse().get("suggestions");
  }

  @Test
  void eachQueryOfARequestIsTranslatedOnce() {
    long translations = metric("translations");
    long roundTrips = metric("roundTrips");
    Found found =
        Found.search(
            three,
            "矩阵分解",
            "clir.cache",
            "false",
            "fq",
            "{!clir}矩阵",
            "hl",
            "true",
            "facet",
            "true",
            "facet.query",
            "{!clir key=k}奇异值");
    assertEquals(3, metric("translations") - translations);
    assertTrue(metric("roundTrips") - roundTrips <= 3 * 2);
    assertEquals(Set.of("a0", "a1", "c0"), found.ids());
    assertEquals(Map.of("k", 1), found.response().getFacetQuery());
    assertTrue(found.response().getHighlighting().get("a1").toString().contains("<em>Matrix"));
  }

  /** The strategy takes one word for 分解, so a shard that chose its own would find more. */
  @Test
  void everyPlaceForAQueryRunsTheSameOneOnAllShards() {
    String query = "{!clir clir.strategy=frequent}分解";
    Set<String> ids = Found.search(one, query, "defType", "lucene").ids();
    assertEquals(2, ids.size());
    assertEquals(ids, Found.search(three, "*:*", "defType", "lucene", "fq", query).ids());
    String json = "{query: {clir: {query: '分解', 'clir.strategy': frequent}}}";
    assertEquals(ids, Found.search(three, null, "defType", "lucene", "json", json).ids());
    Found facets =
        Found.search(
            three,
            "*:*",
            "defType",
            "lucene",
            "facet",
            "true",
            "facet.query",
            query,
            "json.facet",
            "{k: {type: query, q: '*:*', domain: {filter: '" + query + "'}}}");
    assertEquals(Map.of(query, 2), facets.response().getFacetQuery());
    assertEquals(2, facets.response().getJsonFacetingResponse().getQueryFacet("k").getCount());
    for (String[] by : new String[][] {{"group.field", "kind_s"}, {"group.query", query}}) {
      Found groups =
          Found.search(three, "分解", "clir.strategy", "frequent", "group", "true", by[0], by[1]);
      assertEquals(2, groups.response().getGroupResponse().getValues().get(0).getMatches());
    }
  }

  @Test
  void anAliasSumsItsCollectionsAndTheCacheFollowsTheirCommits() throws Exception {
    create("left", "all", 1, 0);
    create("right", "all", 2, 0, 1);
    cluster.admin(CollectionAdminRequest.createAlias("both", "left,right"));
    SolrClient both = cluster.client(0, "both");
    fill(cluster.client(0, "left"), List.of("a"), "all");
    Found before = Found.search(both, "矩阵分解", "qt", "/clir/translate");
    assertFalse(before.candidates().contains("resolve"));
    fill(cluster.client(1, "right"), List.of("b", "c"), "all");
    String query = "{!clir clir.strategy=frequent}分解";
    Found facets =
        Found.search(both, "*:*", "defType", "lucene", "facet", "true", "facet.query", query);
    assertEquals(Map.of(query, 2), facets.response().getFacetQuery());
    for (String handler : List.of("/select", "/clir/translate")) {
      assertEquals(
          Found.search(one, "矩阵分解").section(), Found.search(both, "矩阵分解", "qt", handler).section());
    }
  }

  @Test
  void aDeleteByQueryIsTranslatedWhereItRuns() throws Exception {
    create("doomed", "a,b,c", 1, 0, 1);
    SolrClient doomed = cluster.client(0, "doomed");
    fill(doomed, SHARDS, null);
    doomed.deleteByQuery("{!clir qf=text}银行");
    doomed.commit();
    assertEquals(7, Found.search(doomed, "*:*").ids().size());
  }

  @Test
  void aCachedTranslationTakesOneRoundTrip() {
    String core =
        cluster.node(0).getCoreContainer().getLoadedCoreNames().stream()
            .filter(name -> name.startsWith("three_"))
            .findFirst()
            .orElseThrow();
    SolrClient coordinator = cluster.client(0, core);
    Found first = Found.search(coordinator, "细菌分解");
    long roundTrips = metric("roundTrips");
    long hits = metric("cacheHits");
    assertEquals(first.section(), Found.search(coordinator, "细菌分解").section());
    assertEquals(1, metric("roundTrips") - roundTrips);
    assertEquals(1, metric("cacheHits") - hits);
  }

  @Test
  void aHiddenSectionLeaksByNoRoute() throws Exception {
    assertEquals(Set.of("a0", "a1"), Found.search(three, "矩阵分解", "qt", "/hiding").ids());
    assertTrue(
        cluster
            .solr
            .getZkClient()
            .getChildren(SecurityAwareZkACLProvider.SECURITY_ZNODE_PATH, null, true)
            .contains("clir-secret"));
    Found found =
        Found.search(
            three,
            "科瓦尔斯基 矩阵",
            "qt",
            "/hiding",
            "clir.section",
            "true",
            "debugQuery",
            "true",
            "echoParams",
            "all",
            "shards.info",
            "true");
    assertFalse(found.response().toString().contains("owalski"), found.response().toString());
    String question =
        "{\"version\":1,\"kind\":\"count\",\"fields\":[\"text\"],\"question\":[\"a\"]}";
    for (String signature : List.of("", "00")) {
      SolrException refusal =
          assertThrows(
              SolrException.class,
              () ->
                  Found.search(
                      three,
                      "值",
                      "qt",
                      "/hiding",
                      "isShard",
                      "true",
                      "distrib",
                      "false",
                      ShardProtocol.QUESTION,
                      question,
                      ShardProtocol.SIGNATURE,
                      signature));
      assertEquals(403, refusal.code());
    }
  }

  @Test
  void searchGoesOnWhileANodeStops() throws Exception {
    create("copied", "a,b,c", 2, 0, 1);
    SolrClient copied = cluster.client(0, "copied");
    fill(copied, SHARDS, null);
    Found expected = Found.search(one, "矩阵分解");
    AtomicBoolean done = new AtomicBoolean();
    Semaphore rounds = new Semaphore(0);
    ExecutorService clients =
        ExecutorUtil.newMDCAwareFixedThreadPool(2, new SolrNamedThreadFactory("clients"));
    List<Future<?>> load = new ArrayList<>();
    for (SolrClient solr : List.of(three, copied)) {
      load.add(
          clients.submit(
              () -> {
                while (!done.get()) {
                  Found found = search(solr, "true");
                  // A translation is the whole one, or says that it is not.
                  assertTrue(
                      found.section().has("notes") || found.section().equals(expected.section()));
                  rounds.release();
                }
              }));
    }
    try {
      assertTrue(rounds.tryAcquire(4, 1, TimeUnit.MINUTES));
      cluster.stop(1);
      done.set(true);
      for (Future<?> client : load) {
        client.get();
      }
      assertEquals(expected.section(), search(copied, "false").section());
      assertEquals(expected.ids(), search(copied, "false").ids());
      Found partial = search(three, "true");
      assertTrue(partial.section().get("notes").toString().contains("of 3 shards gave no"));
      assertEquals(true, partial.response().getHeader().get("partialResults"));
      assertEquals(503, assertThrows(SolrException.class, () -> search(three, "false")).code());
    } finally {
      done.set(true);
      ExecutorUtil.shutdownAndAwaitTermination(clients);
      if (!cluster.node(1).isRunning()) {
        cluster.start(1);
      }
      cluster.awaitActive("three");
    }
    // A node may hear that another is back before it hears that its replicas were down.
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    while (search(three, "true").section().has("notes")) {
      assertTrue(System.nanoTime() < deadline, "the shards did not come back");
      Thread.sleep(50);
    }
  }

  private static Found search(SolrClient solr, String tolerant) {
    return Found.search(solr, "矩阵分解", "shards.tolerant", tolerant, "clir.cache", "false");
  }
}
