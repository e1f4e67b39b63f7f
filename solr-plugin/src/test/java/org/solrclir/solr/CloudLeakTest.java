package org.solrclir.solr;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.cloud.SolrCloudTestCase;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.cloud.Slice;
import org.apache.solr.common.util.TimeSource;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.update.CommitUpdateCommand;
import org.apache.solr.util.TimeOut;
import org.junit.BeforeClass;
import org.junit.Test;
import org.solrclir.internal.corpus.CorpusCaches;
import org.solrclir.solr.internal.shards.ShardProtocol;

/** The main paths on three shards, under Solr's checks for leaked searchers, files and threads. */
public class CloudLeakTest extends SolrCloudTestCase {
  /** Each of these refers to a parameter that only the client sends. */
  private static final String HANDLERS =
      """
      <requestHandler name="/near" class="solr.SearchHandler">
        <lst name="defaults">
          <str name="fl">id,distance:sub(n_l,$near)</str>
          <str name="rq">{!rerank reRankQuery=$again}</str>
        </lst>
        <lst name="appends"><str name="fq">{!frange u=$most}sub(n_l,$near)</str></lst>
        <lst name="invariants"><str name="sort">abs(sub(n_l,$near)) asc</str></lst>
      </requestHandler>
      <requestHandler name="/expand" class="solr.SearchHandler">
        <lst name="defaults">
          <str name="fq">{!collapse field=kind_s}</str>
          <str name="expand">true</str>
        </lst>
      </requestHandler>
      <requestHandler name="/group" class="solr.SearchHandler">
        <lst name="defaults">
          <str name="group">true</str>
          <str name="group.field">kind_s</str>
          <str name="group.main">true</str>
          <str name="group.sort">sub(n_l,$near) asc</str>
        </lst>
      </requestHandler>
      <requestHandler name="/fixed" class="solr.SearchHandler">
        <lst name="appends"><str name="fl">id,distance:sub(n_l,$near)</str></lst>
        <lst name="invariants">
          <str name="q">{!bool must=$words}</str>
          <str name="defType">lucene</str>
          <str name="fq">{!frange u=$most}sub(n_l,$near)</str>
        </lst>
      </requestHandler>
      <requestHandler name="/filtered" class="solr.SearchHandler">
        <lst name="invariants"><str name="fq">kind_s:k0</str></lst>
      </requestHandler>
      </config>
      """;

  private static final List<String> TEXTS =
      List.of("Matrix decomposition", "A sparse matrix", "A dense matrix", "Ailuropoda", "A bank");

  @BeforeClass
  public static void start() throws Exception {
    configureCluster(2)
        .addConfig("full", TestCore.writeConfigset(createTempDir(), OwnClassesTest::configure))
        .addConfig("bare", TestCore.writeConfigset(createTempDir(), CloudLeakTest::parserAlone))
        .configure();
    for (String name : List.of("full", "bare")) {
      CollectionAdminRequest.createCollection(name, name, 3, 1).process(cluster.getSolrClient());
      cluster.waitForActiveCollection(name, 3, 3);
      UpdateRequest update = new UpdateRequest();
      for (int i = 0; i < TEXTS.size(); i++) {
        update.add("id", "d" + i, "text", TEXTS.get(i), "n_l", "" + i, "kind_s", "k" + i);
      }
      update.commit(cluster.getSolrClient(), name);
    }
  }

  private static String parserAlone(String config) {
    return config
        .replaceAll("(?s)<updateRequestProcessorChain.*</updateRequestProcessorChain>", "")
        .replaceAll("<(requestHandler|transformer) [^>]*org.solrclir[^>]*>", "")
        .replace("</config>", HANDLERS);
  }

  private static Found search(String collection, String query, String... params) {
    return Found.search(cluster.getSolrClient(collection), query, params);
  }

  @Test
  public void theParserAloneSearchesAllShardsAcrossAReload() throws Exception {
    assertEquals(Set.of("d0"), search("bare", "矩阵分解", "mm", "100%").ids());
    CollectionAdminRequest.reloadCollection("bare").process(cluster.getSolrClient());
    assertEquals(Set.of("d0"), search("bare", "矩阵", "fq", "{!clir}分解", "hl", "true").ids());
  }

  @Test
  public void theShardsAnswerWhateverTheHandlersParameters() {
    for (String handler : List.of("/near", "/expand", "/group", "/fixed")) {
      String[] params = {
        "qt", handler, "qf", "text", "near", "2", "most", "0", "again", "id:x", "words", "{!clir}矩阵"
      };
      Found found = search("bare", "矩阵", params);
      assertEquals(handler, Set.of("d0", "d1", "d2"), found.ids());
      assertEquals(handler, search("bare", "矩阵").section(), found.section());
    }
  }

  @Test
  public void aPullReplicaAnswersAndNeedsNoProcessorForDeletes() throws Exception {
    CollectionAdminRequest.createCollection("pulled", "bare", 1, 1, 0, 1)
        .process(cluster.getSolrClient());
    cluster.waitForActiveCollection("pulled", 1, 2);
    new UpdateRequest()
        .deleteByQuery("{!clir qf=text}银行")
        .process(cluster.getSolrClient(), "pulled");
    String[] params = {
      "qt",
      "/fixed",
      "qf",
      "text",
      "near",
      "2",
      "most",
      "0",
      "words",
      "{!clir}矩阵",
      "shards.preference",
      "replica.type:PULL",
      "shortCircuit",
      "false"
    };
    assertFalse(search("pulled", "矩阵", params).candidates().isEmpty());
  }

  @Test
  public void aStoredSecretMayLookCompressed() throws Exception {
    byte[] secret = Arrays.copyOf(new byte[] {0x78, 0x01}, 32);
    cluster.getZkClient().makePath("/security/clir-secret", secret, true);
    assertEquals(Set.of("d4"), search("bare", "银行", "clir.section", "false").ids());
  }

  /** Only the leader's searcher shows the documents, so only it can spell the names. */
  @Test
  public void withoutTheProcessorReplicasDeleteAsTheirLeaderDoes() throws Exception {
    SolrClient solr = cluster.getSolrClient();
    CollectionAdminRequest.createCollection("twice", "bare", 1, 2).process(solr);
    cluster.waitForActiveCollection("twice", 1, 2);
    UpdateRequest documents = new UpdateRequest();
    for (String text : List.of("Kowalski", "Malinowski", "The interest rate", "Ink")) {
      documents.add("id", text, "text", text);
    }
    documents.process(solr, "twice");
    Slice shard = cluster.getZkStateReader().getCollection("twice").getSlice("shard1");
    Replica leader = shard.getLeader();
    try (SolrCore core =
            cluster.getReplicaJetty(leader).getCoreContainer().getCore(leader.getCoreName());
        SolrQueryRequest commit = new SolrQueryRequestBase(core, Found.params()) {}) {
      core.getUpdateHandler().commit(new CommitUpdateCommand(commit, false));
    }

    new UpdateRequest()
        .deleteByQuery("{!clir qf=text}科瓦尔斯基")
        .deleteByQuery("{!bool should='{!clir qf=text}马林诺夫斯基' should='{!clir qf=text}\"利率\"'}")
        .commit(solr, "twice");

    for (Replica replica : shard) {
      try (SolrClient core = getHttpSolrClient(replica.getCoreUrl())) {
        assertEquals(Set.of("Ink"), Found.search(core, "*:*", "distrib", "false").ids());
      }
    }
  }

  @Test
  public void aQuestionDoesNotLiftAHandlersFilter() {
    String question = "{\"version\":1,\"kind\":\"count\",\"fields\":[],\"question\":[]}";
    for (String distrib : List.of("true", "false")) {
      Found found =
          search(
              "bare",
              "{!bool should='{!clir}x' should=*:*}",
              "defType",
              "lucene",
              "qt",
              "/filtered",
              "distrib",
              distrib,
              ShardProtocol.QUESTION,
              question);
      assertTrue(found.ids().toString(), Set.of("d0").containsAll(found.ids()));
    }
  }

  @Test
  public void theTranslateRouteAndOwnClassesServeAllShards() {
    Found found = search("full", "竹熊 银行", "clir.strategy", "shortest");
    assertEquals(Set.of("d3", "d4"), found.ids());
    assertEquals(
        found.section(),
        search("full", "竹熊 银行", "clir.strategy", "shortest", "qt", "/clir/translate").section());
  }

  @Test
  public void theCachesLetGoOfADeletedCollection() throws Exception {
    long before = indexCacheBytes();
    CollectionAdminRequest.createCollection("brief", "bare", 2, 1).process(cluster.getSolrClient());
    cluster.waitForActiveCollection("brief", 2, 2);
    new UpdateRequest()
        .add("id", "k", "text", "Kowalski's interest rate")
        .commit(cluster.getSolrClient(), "brief");
    assertEquals(Set.of("k"), search("brief", "科瓦尔斯基 利率").ids());
    assertTrue(indexCacheBytes() > before);
    CollectionAdminRequest.deleteCollection("brief").process(cluster.getSolrClient());
    new TimeOut(10, TimeUnit.SECONDS, TimeSource.NANO_TIME)
        .waitFor("the collection's entries stay", () -> indexCacheBytes() <= before);
  }

  private static long indexCacheBytes() {
    return Stream.of("counts", "termFilters", "positions", "prefixes")
        .mapToLong(name -> CorpusCaches.bytes().get(name).getAsLong())
        .sum();
  }
}
