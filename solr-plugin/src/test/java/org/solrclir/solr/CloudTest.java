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
import java.util.HashSet;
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
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.io.Tuple;
import org.apache.solr.client.solrj.io.stream.SolrStream;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.cloud.SecurityAwareZkACLProvider;
import org.apache.solr.common.util.ExecutorUtil;
import org.apache.solr.common.util.SolrNamedThreadFactory;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.update.CommitUpdateCommand;
import org.apache.solr.update.PeerSync;
import org.apache.solr.update.UpdateLog;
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
                "<requestHandler name='/mlt' class='solr.MoreLikeThisHandler'/>"
                    + "<requestHandler name='/hiding' class='solr.SearchHandler'><lst name='invariants'>"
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

  @Test
  void shardsOfTheEarlierReleaseAnswerDuringAnUpgrade() throws Exception {
    String get = "<requestHandler name='/get' class='" + EarlierReleaseGet.class.getName() + "'/>";
    cluster.addConfigset("earlier", config -> config.replace("</config>", get + "</config>"));
    cluster.create(CollectionAdminRequest.createCollection("earlier", "earlier", 2, 1));
    SolrClient solr = cluster.client(0, "earlier");
    solr.add(new SolrInputDocument("id", "mixed", "text", "我们使用星河网关（zorblat gateway）。"));
    solr.add(new SolrInputDocument("id", "english", "text", "A zorblat gateway"));
    solr.commit();

    SolrQuery query = new SolrQuery("星河网关").setParam("defType", "clir").setShowDebugInfo(true);
    QueryResponse response = solr.query(query);
    assertEquals(2, response.getResults().getNumFound());
    assertTrue(response.getResponse().get("clir").toString().contains("documents=2"));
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
  void otherHandlersTranslateAsOneShardDoes() throws Exception {
    String query = "{!clir qf=text clir.strategy=frequent}分解";
    Set<String> ids = Found.search(one, query, "defType", "lucene").ids();
    String all = String.join(",", Found.search(one, "*:*").ids());
    assertEquals(
        ids,
        Found.search(three, null, "qt", "/get", "ids", all, "shards", "a,b,c", "fq", query).ids());

    Set<String> alike = new HashSet<>();
    for (Replica replica : replicas("three")) {
      SolrClient core = cluster.client(nodeOf(replica), replica.getCoreName());
      Found found = Found.search(core, query, "qt", "/mlt", "defType", "lucene", "mlt.fl", "text");
      ((SolrDocumentList) found.response().getResponse().get("match"))
          .forEach(doc -> alike.add((String) doc.get("id")));
    }
    assertFalse(alike.isEmpty());
    assertTrue(ids.containsAll(alike), alike.toString());

    String search = "search(three, qt=/export, fl=id, sort='id asc', q=\"" + query + "\")";
    try (SolrStream stream =
        new SolrStream(
            cluster.node(0).getBaseUrl() + "/three",
            Found.params("qt", "/stream", "expr", search.replace('\'', '"')))) {
      stream.open();
      Set<String> exported = new HashSet<>();
      for (Tuple tuple = stream.read(); !tuple.EOF; tuple = stream.read()) {
        exported.add(tuple.getString("id"));
      }
      assertEquals(ids, exported);
    }
  }

  private static List<Replica> replicas(String collection) {
    return cluster.solr.getZkStateReader().getCollection(collection).getSlices().stream()
        .flatMap(shard -> shard.getReplicas().stream())
        .toList();
  }

  private static int nodeOf(Replica replica) {
    return replica.getNodeName().equals(cluster.node(0).getNodeName()) ? 0 : 1;
  }

  /** The follower's searcher is empty throughout, and only the leader's shows the documents. */
  @Test
  void aDeleteByQueryIsTheSameOnEveryReplica() throws Exception {
    create("doomed", "all", 2, 0, 1);
    Replica leader = cluster.solr.getZkStateReader().getLeaderRetry("doomed", "all");
    Replica follower =
        replicas("doomed").stream()
            .filter(replica -> !replica.getName().equals(leader.getName()))
            .findFirst()
            .orElseThrow();
    SolrClient doomed = cluster.client(nodeOf(leader), leader.getCoreName());
    List<String> texts =
        List.of(
            "Kowalski was here", "Clinton spoke", "The interest rate", "A rate of interest", "Ink");
    for (int i = 0; i < texts.size(); i++) {
      doomed.add(
          new SolrInputDocument(
              "id",
              "d" + i,
              "text",
              texts.get(i),
              "shard_s",
              "all",
              "kind_s",
              i == 4 ? "bLack" : "x"));
    }
    try (SolrCore first =
            cluster.node(nodeOf(leader)).getCoreContainer().getCore(leader.getCoreName());
        SolrCore second =
            cluster.node(nodeOf(follower)).getCoreContainer().getCore(follower.getCoreName());
        SolrQueryRequest commit = new SolrQueryRequestBase(first, Found.params()) {}) {
      first.getUpdateHandler().commit(new CommitUpdateCommand(commit, false));
      UpdateLog log = second.getUpdateHandler().getUpdateLog();

      long translations = metric("translations");
      UpdateRequest delete =
          new UpdateRequest().deleteByQuery("{!bool should=$name should='{!clir qf=kind_s}黑色'}");
      delete.setParams(Found.params("name", "{!clir}科瓦尔斯基", "qf", "text"));
      delete.process(doomed);
      assertEquals(translations + 2, metric("translations"));

      log.bufferUpdates();
      doomed.deleteByQuery("{!clir qf=text}克林顿");
      assertEquals(0, log.applyBufferedUpdates().get().errors.get());

      log.bufferUpdates();
      doomed.deleteByQuery("{!clir qf=text clir.pick='利率:interest rate'}\"利率\"");
      log.dropBufferedUpdates();
      try (PeerSync sync = new PeerSync(second, List.of(leader.getCoreUrl()), 100, true)) {
        assertTrue(sync.sync().isSuccess());
      }
      assertEquals(translations + 4, metric("translations"));
    }
    doomed.commit();
    for (Replica replica : List.of(leader, follower)) {
      SolrClient core = cluster.client(nodeOf(replica), replica.getCoreName());
      assertEquals(Set.of("d3"), Found.search(core, "*:*", "distrib", "false").ids());
    }
  }

  @Test
  void aDeleteByQueryRemovesWhatASearchFinds() throws Exception {
    create("thinned", "a,b,c", 1, 0, 1);
    SolrClient thinned = cluster.client(0, "thinned");
    fill(thinned, SHARDS, null);
    String query = "{!clir qf=text clir.strategy=frequent}分解";
    Set<String> kept = new HashSet<>(Found.search(thinned, "*:*").ids());
    assertTrue(kept.removeAll(Found.search(thinned, query, "defType", "lucene").ids()));
    thinned.deleteByQuery(query);
    thinned.commit();
    assertEquals(kept, Found.search(thinned, "*:*").ids());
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
    String[] byGet = {"qt", "/get", "fl", "query({!clir v=x})", ShardProtocol.QUESTION, question};
    assertEquals(
        403, assertThrows(SolrException.class, () -> Found.search(three, null, byGet)).code());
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
