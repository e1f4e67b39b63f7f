package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.util.Utils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The recipes of {@code docs/recipes.md}, with its own XML, on one shard and on two. */
class RecipesTest {
  private static final Path RECIPES = Path.of(System.getProperty("clir.home"), "docs/recipes.md");
  private static final String KNN = "{!knn f=vector topK=2}[0,1,0]";
  private static TestCluster cluster;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    Path conf =
        TestCore.writeConfigset(
            home.resolve("shop"),
            xml -> xml.replace("</config>", xml("<searchComponent") + "</config>"));
    Files.writeString(conf.resolve("elevate.xml"), xml("<elevate>"));
    Path schema = conf.resolve("schema.xml");
    Files.writeString(
        schema, Files.readString(schema).replace("</schema>", xml("<fieldType") + "</schema>"));
    cluster = new TestCluster(home, 1);
    cluster.solr.uploadConfigSet(conf, "shop");
    for (int shards = 1; shards <= 2; shards++) {
      cluster.create(CollectionAdminRequest.createCollection("shop" + shards, "shop", shards, 1));
      shop(shards)
          .add(
              List.of(
                  product("plain", "Headphones", 10, 1, 0),
                  product(
                      "wireless", "Wireless headphones with a long cable for charging", 3, 2, 0),
                  product("recalled", "Cheap headphones", 10, 2, 0),
                  product("offer", "Gift card", 10, 0, 1),
                  product("buds", "Buds for music", 0, 1, 0),
                  product("keyboard", "Wireless keyboard", 10, 3, 0),
                  product("mouse", "Wireless mouse", 10, 4, 0)));
      shop(shards).commit();
    }
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  /** The recipes' block of XML that begins so. */
  private static String xml(String start) {
    try {
      String page = Files.readString(RECIPES);
      int from = page.indexOf("```xml\n" + start) + "```xml\n".length();
      return page.substring(from, page.indexOf("```", from));
    } catch (IOException e) {
      throw new AssertionError("cannot read the recipes", e);
    }
  }

  private static SolrInputDocument product(String id, String text, float x, float y, float z) {
    SolrInputDocument product = new SolrInputDocument("id", id, "text", text);
    product.setField("vector", List.of(x, y, z));
    return product;
  }

  private static SolrClient shop(int shards) {
    return cluster.client(0, "shop" + shards);
  }

  private static List<String> elevated(int shards, String query, String... params) {
    String[] all =
        Stream.concat(Stream.of("qt", "/shop"), Stream.of(params)).toArray(String[]::new);
    return Found.search(shop(shards), query, all).ranking();
  }

  private static Map<String, Float> scores(int shards, String query, String... params) {
    String[] all =
        Stream.concat(Stream.of("fl", "id,score"), Stream.of(params)).toArray(String[]::new);
    Map<String, Float> scores = new HashMap<>();
    Found.search(shop(shards), query, all)
        .response()
        .getResults()
        .forEach(hit -> scores.put((String) hit.get("id"), (Float) hit.get("score")));
    return scores;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aRuleFiresForItsTranslation(int shards) {
    for (String query : List.of("headphones", "耳机", "耳機")) {
      assertEquals(List.of("offer", "plain", "wireless"), elevated(shards, query), query);
    }
    List<String> found = Found.search(shop(shards), "无线耳机").ranking();
    assertEquals(
        Stream.concat(Stream.of("buds"), found.stream()).toList(), elevated(shards, "无线耳机"));
    assertEquals(List.of("offer"), elevated(shards, "{!clir}耳机", "defType", "lucene", "rows", "1"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aRuleFiresForNothingElse(int shards) {
    for (String query : List.of("键盘", "耳机键盘", "无线 -耳机", "-耳机", "的", "")) {
      List<String> plain = Found.search(shop(shards), query).ranking();
      assertEquals(plain, elevated(shards, query), query);
    }
    assertFalse(elevated(shards, "耳机", "enableElevation", "false").contains("offer"));
    assertFalse(elevated(shards, "耳机", "clir.minConfidence", "1").contains("offer"));
    assertFalse(elevated(shards, "耳机", "clir.pick", "耳机:keyboard").contains("offer"));
    assertEquals("mouse", elevated(shards, "耳机", "elevateIds", "mouse").get(0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aTranslatedQueryIsReranked(int shards) {
    String rerank = "{!rerank reRankQuery=$rqq reRankDocs=100 reRankWeight=10}";
    Map<String, Float> first = scores(shards, "耳机");
    float cable = scores(shards, "text:cable", "defType", "lucene").get("wireless");
    assertTrue(first.get("wireless") < first.get("plain"));
    Map<String, Float> best = scores(shards, "耳机", "rq", rerank, "rqq", "text:cable", "rows", "1");
    assertEquals(Set.of("wireless"), best.keySet());
    assertEquals(first.get("wireless") + 10 * cable, best.get("wireless"), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aTranslatedQueryReranks(int shards) {
    String rerank = "{!rerank reRankQuery=$rqq reRankDocs=100 reRankWeight=10}";
    Found found =
        Found.search(
            shop(shards), "text:wireless", "defType", "lucene", "rq", rerank, "rqq", "{!clir}耳机");
    assertEquals("wireless", found.ranking().get(0));
    assertEquals(Set.of("wireless", "keyboard", "mouse"), found.ids());
    assertNull(found.response().getResponse().get("clir"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void wordsAndVectorsAddUp(int shards) {
    String hybrid = "{!bool should=$words should=$nearest}";
    String[] params = {
      "defType", "lucene", "words", "{!clir v=$text}", "text", "耳机", "nearest", KNN
    };
    Map<String, Float> expected = scores(shards, "耳机");
    scores(shards, KNN, "defType", "lucene").forEach((id, s) -> expected.merge(id, s, Float::sum));
    Map<String, Float> actual = scores(shards, hybrid, params);
    assertTrue(actual.keySet().containsAll(Set.of("buds", "plain")), actual.toString());
    assertEquals(expected.keySet(), actual.keySet());
    expected.forEach((id, score) -> assertEquals(score, actual.get(id), 1e-5, id));
    assertEquals("耳机", Found.search(shop(shards), hybrid, params).section().get("query").asText());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void vectorsRerankWordsAndWordsFilterVectors(int shards) {
    String rerank = "{!rerank reRankQuery=$nearest reRankWeight=10}";
    assertEquals(
        "wireless",
        Found.search(shop(shards), "耳机", "rq", rerank, "nearest", KNN).ranking().get(0));
    List<String> filtered =
        Found.search(shop(shards), KNN, "defType", "lucene", "fq", "{!clir}耳机").ranking();
    assertEquals("wireless", filtered.get(0));
    assertTrue(Set.of("wireless", "plain", "recalled").containsAll(filtered));
  }

  @Test
  void solrjReadsTheSectionAndSendsItBack() throws Exception {
    SolrClient solr = shop(2);
    SolrQuery query = new SolrQuery("无线耳机").setParam("defType", "clir");
    QueryResponse response = solr.query(query);

    Map<?, ?> section = (Map<?, ?>) response.getResponse().get("clir");
    Map<Object, Object> translations = new HashMap<>();
    for (Object segment : (List<?>) section.get("segments")) {
      Map<?, ?> word = (Map<?, ?>) segment;
      Map<?, ?> best = (Map<?, ?>) ((List<?>) word.get("candidates")).get(0);
      translations.put(word.get("text"), best.get("text"));
    }
    assertEquals("wireless", translations.get("无线"));

    query.setStart(1).set("clir.translation", Utils.toJSONString(section));
    QueryResponse next = solr.query(query);
    assertEquals(section, next.getResponse().get("clir"));
    assertEquals(response.getResults().get(1).get("id"), next.getResults().get(0).get("id"));
  }
}
