package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.common.SolrInputDocument;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The triple strategy, on counts that the update processor keeps in a real cluster. */
class TriplesTest {
  /** 打 has many senses, and "hit" comes before "beat". */
  private static final String QUERY = "他打了地毯";

  @TempDir static Path home;

  private static TestCluster cluster;

  @BeforeAll
  static void start() throws Exception {
    cluster = new TestCluster(home, 2);
    create("one", TestCluster.CONFIGSET, 1);
    create("spread", TestCluster.CONFIGSET, 2);
  }

  private static void create(String name, String configset, int size) throws Exception {
    cluster.create(
        CollectionAdminRequest.createCollection(name, configset, size, size)
            .withProperty("clir.triples", "true"));
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  @BeforeEach
  void clear() throws Exception {
    for (String collection : List.of("one", "spread")) {
      cluster.client(0, collection).deleteByQuery("*:*");
      cluster.client(0, collection).commit();
    }
  }

  private static void add(String collection, String id, int copies, Object text) throws Exception {
    UpdateRequest request = new UpdateRequest();
    for (int i = 0; i < copies; i++) {
      SolrInputDocument document = new SolrInputDocument("id", id + i);
      document.setField(text instanceof Map ? "title" : "text", text);
      request.add(document);
    }
    request.commit(cluster.client(0, collection), null);
  }

  private static Found search(int node, String collection, String... params) {
    String[] all =
        Stream.concat(Stream.of("clir.strategy", "triple", "debug", "query"), Stream.of(params))
            .toArray(String[]::new);
    return Found.search(cluster.client(node, collection), QUERY, all);
  }

  private static JsonNode verb(Found found) {
    return found.section().path("segments").findParents("candidates").stream()
        .filter(segment -> segment.path("text").asText().equals("打"))
        .findFirst()
        .orElseThrow(() -> new AssertionError(found.section()))
        .path("candidates")
        .path(0);
  }

  @Test
  void everyReplicaTranslatesAsOneCoreDoes() throws Exception {
    for (String collection : List.of("one", "spread")) {
      add(collection, "beat", 8, "The children beat the carpet.");
      add(collection, "hit", 12, "They hit the wall.");
    }
    JsonNode expected = verb(search(0, "one"));
    assertEquals("beat", expected.path("text").asText());
    assertEquals(8, expected.findPath("support").path("carpet").asInt(), expected.toString());
    for (int node = 0; node < 2; node++) {
      assertEquals(
          expected,
          verb(
              search(
                  node,
                  "spread",
                  "shards.preference",
                  "replica.location:local",
                  "clir.cache",
                  "false")));
    }
  }

  @Test
  void countsFollowDeletionsAndAtomicUpdates() throws Exception {
    add("spread", "beat", 8, "The children beat the carpet.");
    add("spread", "beat", 3, Map.of("set", "We beat the carpet."));
    assertEquals(11, verb(search(0, "spread")).findPath("support").path("carpet").asInt());
    cluster.client(0, "spread").deleteById(List.of("beat0", "beat7"));
    cluster.client(0, "spread").commit();
    assertEquals(8, verb(search(1, "spread")).findPath("support").path("carpet").asInt());
  }

  @Test
  void withoutCountsItSaysSoAndUsesCooccurrence() throws Exception {
    cluster.createCollection("plain", 2, 1);
    add("plain", "beat", 8, "The children beat the carpet.");
    Found found = search(0, "plain");
    assertTrue(found.section().path("notes").toString().contains("triples were not counted"));
    assertEquals(
        Found.search(cluster.client(0, "plain"), QUERY, "clir.strategy", "decay").candidates(),
        found.candidates());
  }

  @Test
  void aSchemaWithoutTheFieldsIsRefused() throws Exception {
    cluster.addConfigset(
        "wrong",
        config -> config.replace("<str name=\"fields\">title text", "<str name=\"fields\">body"));
    create("wrong", "wrong", 1);
    Found.assertRefused("'body', which the schema lacks", () -> add("wrong", "a", 1, "text"));
  }
}
