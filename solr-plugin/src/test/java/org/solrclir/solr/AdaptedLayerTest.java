package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The layer between the mined rows and the user's, and the trial rows that stand in for it. */
@Timeout(90)
class AdaptedLayerTest {
  private static final String ADAPTED = "layer=adapted";
  private static final String ENGLISH = "clir.from=en";

  private static TestServer solr;
  private static Route route;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    solr = new TestServer(home);
    route = solr.createCore("main", xml -> xml);
    route.indexTexts(
        "b",
        "A bank.",
        "s",
        "The shore.",
        "c",
        "The coast.",
        "l",
        "Two lamps.",
        "z",
        "兰蔻",
        "p",
        "Peanut butter.",
        "o",
        "Peanut oil.");
  }

  @AfterAll
  static void stop() throws Exception {
    solr.stop();
  }

  @BeforeEach
  void clear() throws Exception {
    for (String layer : List.of("user", "adapted", "mined")) {
      route.change("action=clear&layer=" + layer, "");
    }
  }

  private static String trial(String rows) {
    return "clir.adapted=" + Route.encode(rows);
  }

  private static String origin(String query, String params, String text) throws Exception {
    for (JsonNode candidate : route.search(query, params).at("/clir/segments/0/candidates")) {
      if (candidate.path("text").asText().equals(text)) {
        return candidate.path("origin").asText();
      }
    }
    return "absent";
  }

  private static String translated(String params) throws Exception {
    JsonNode response =
        route.search("银行的兰蔻", "fl=id,score,zh:" + Route.encode("[clir.translate f=text]") + params);
    return response.path("clir") + " " + response.path("response");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "0.9", "0.1"})
  void rowsTranslateAsTheyDoInTheUsersLayer(String weight) throws Exception {
    String rows =
        "# clir-lexicon 1: chinese english weight evidence\n"
            + ("银行\tshore\t" + weight + "\tseen 1×: 银行\n兰蔻\tlamp\t" + weight);
    route.change("", rows);
    String users = translated("");
    assertTrue(users.contains("\"user\""), users);
    route.change("action=clear", "");
    route.change(ADAPTED, rows);
    assertEquals(users.replace("\"user\"", "\"adapted\""), translated(""));
    assertEquals("adapted", origin("lamps", ENGLISH, "兰蔻"));
  }

  @Test
  void oneWordOfARowInCapitalsMakesNoHit() throws Exception {
    route.change(ADAPTED, "花生酱\tPeanut Butter\t0.8");
    assertEquals(1, route.search("花生酱", "").at("/response/numFound").asInt());
  }

  @Test
  void itLiesAboveTheMinedRowsAndBelowTheUsers() throws Exception {
    route.change("layer=mined", "兰蔻\tshore\t0.9");
    route.change(ADAPTED, "兰蔻\tshore\n兰蔻\tbank");
    assertEquals("adapted", origin("兰蔻", "", "shore"));
    route.change("", "兰蔻\tcoast");
    JsonNode candidates = route.search("兰蔻").at("/clir/segments/0/candidates");
    List<JsonNode> translations =
        candidates.findParents("origin").stream()
            .filter(candidate -> !candidate.path("origin").asText().equals("original"))
            .toList();
    assertEquals("coast", translations.get(0).path("text").asText());
    assertTrue(
        translations.get(0).path("weight").asDouble()
            >= 1.4 * translations.get(1).path("weight").asDouble(),
        candidates.toString());
  }

  @Test
  void aUsersLighterRowCountsAsIfTheAdaptedOneWereNotThere() throws Exception {
    route.change("", "银行\tshore\t0.1");
    JsonNode alone = route.search("银行").path("clir");
    route.change(ADAPTED, "银行\tshore");
    assertEquals(alone, route.search("银行").path("clir"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "0.9"})
  void aBanOutlastsNewRowsInAnyFormOrRegion(String weight) throws Exception {
    route.change(ADAPTED, "兰蔻\tlamp\t" + weight);
    assertTrue(route.ids("兰蔻", "").contains("l"));
    assertTrue(route.ids("lamps", ENGLISH).contains("z"));
    route.change(ADAPTED + "&action=ban", "兰蔻\tlamp");
    assertEquals(List.of(), route.english(ADAPTED));
    route.change(ADAPTED + "&action=replace", "兰蔻\tlamp\t" + weight + "\tCN\n蘭蔻\tlamps\t" + weight);
    assertFalse(route.ids("兰蔻", "").contains("l"));
    assertFalse(route.ids("lamps", ENGLISH).contains("z"));
  }

  @Test
  void anApprovedRowOutlastsTheLayer() throws Exception {
    route.change(ADAPTED, "兰蔻\tlamp\t0.6\n兰蔻\tshore\t0.6\n兰蔻\tcoast\t0.6");
    route.change(ADAPTED + "&action=approve", "兰蔻\tlamp");
    route.change(ADAPTED + "&action=remove", "兰蔻\tcoast");
    assertTrue(route.export(ADAPTED).endsWith("evidence\n兰蔻\tshore\t0.6\n"));
    route.post(ADAPTED + "&action=approve", "兰蔻\tbank").assertRefused("adapted layer has no row");
    route.change(ADAPTED + "&action=clear", "");
    assertEquals("user", origin("兰蔻", "", "lamp"));
    assertEquals("absent", origin("兰蔻", "", "shore"));
  }

  @Test
  void trialRowsStandInForTheLayerInOneRequest() throws Exception {
    route.change(ADAPTED, "兰蔻\tshore\t0.9");
    JsonNode applied = route.search("兰蔻").path("clir");
    route.change(ADAPTED + "&action=replace", "兰蔻\tlamp\t0.9");
    assertEquals(Set.of("l", "z"), route.ids("兰蔻", ""));
    assertEquals(applied, route.search("兰蔻", trial("兰蔻\tshore\t0.9")).path("clir"));
    assertEquals(Set.of("c", "z"), route.ids("兰蔻", trial("兰蔻\tcoast\t0.9")));
    assertEquals(Set.of("z"), route.ids("兰蔻", trial("# clir-lexicon 1")));
    assertEquals(Set.of("l", "z"), route.ids("兰蔻", ""));
    route.change("action=ban", "兰蔻\tcoast");
    assertEquals(Set.of("z"), route.ids("兰蔻", trial("兰蔻\tcoast\t0.9")));
  }

  @Test
  void badRowsAreRefused() throws Exception {
    String only = "# clir-lexicon 2: chinese english only\n银行\tshore\tboth";
    route.post(ADAPTED, only).assertRefused("layer=user");
    search(trial(only)).assertRefused("clir.pick");
    search(trial("银行\tshore\t7")).assertRefused("clir.adapted, line 1");
    search(trial("银行\tshore\n".repeat(2001))).assertRefused("2000 rows");
    search(trial("x".repeat(200_001))).assertRefused("200000 characters");
    search(trial("银行\tshore") + "&" + trial("银行\tcoast")).assertRefused("one value");
  }

  private static Route.Answer search(String form) throws Exception {
    return route.post(
        "/select?defType=clir&q=bank",
        "application/x-www-form-urlencoded",
        HttpRequest.BodyPublishers.ofString(form));
  }
}
