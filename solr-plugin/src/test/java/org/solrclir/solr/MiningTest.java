package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Mining as documents are indexed, on a standalone Solr and on a cluster. */
@Timeout(90)
class MiningTest {
  private static final String MINED = "layer=mined";
  private static final String MT = doc("mt", "我们研究机器翻译（machine translation）。");
  private static final String JARGON = doc("j", "这叫做星云网关（zorblat gateway）。");
  private static final String PAIR = "星云网关\tzorblat gateway";
  private static final String SWITCH = "enable=\"${clir.mining:true}\"/>";

  @TempDir static Path home;
  private static JettySolrRunner solr;
  private static Route route;

  @BeforeAll
  static void start() throws Exception {
    Files.writeString(home.resolve("solr.xml"), "<solr/>");
    solr = new JettySolrRunner(home.toString(), JettyConfig.builder().build());
    solr.start();
    route = createCore("main", SWITCH, SWITCH);
  }

  private static Route createCore(String name, String setting, String changed) throws Exception {
    TestCore.writeConfigset(home.resolve(name + "/conf"), xml -> xml.replace(setting, changed));
    solr.getCoreContainer().create(name, Map.of());
    return new Route(solr.getBaseUrl() + "/" + name);
  }

  @AfterAll
  static void stop() throws Exception {
    solr.stop();
  }

  @BeforeEach
  void clear() throws Exception {
    route.clear();
  }

  private static String doc(String id, String text) {
    return "{\"id\":\"" + id + "\",\"text\":\"" + text + "\"}";
  }

  private static String list(String... docs) {
    return "[" + String.join(",", docs) + "]";
  }

  private static Route.Answer update(Route to, String params, String json) throws Exception {
    return to.post(
        "/update?" + params, "application/json", HttpRequest.BodyPublishers.ofString(json));
  }

  private static JsonNode first(Route from) throws Exception {
    return from.get(MINED).json().at("/entries/0");
  }

  private static void awaitRow(Route from) throws Exception {
    while (from.english(MINED).isEmpty()) {
      Thread.sleep(20);
    }
  }

  private static void assertTranslatesJargon(Route from) throws Exception {
    JsonNode section = from.search("星云网关").path("clir");
    assertTrue(section.findValuesAsText("text").contains("zorblat gateway"), section.toString());
    assertTrue(section.findValuesAsText("origin").contains("mined"), section.toString());
  }

  @Test
  void aCommitTeachesThePair() throws Exception {
    update(route, "", list(MT, JARGON, doc("e", "a zorblat gateway"))).json();
    assertEquals(List.of(), route.english(MINED));
    route.index("[]");
    assertEquals("机器翻译", route.get(MINED + "&q=machine").json().at("/entries/0/chinese").asText());
    assertTranslatesJargon(route);
    assertTrue(route.hits("星云网关").contains("e"));
  }

  @Test
  void everyKindOfCommitAndAReloadTeach() throws Exception {
    for (String params :
        List.of(
            "softCommit=true",
            "softCommit=true&waitSearcher=false",
            "commit=true&openSearcher=false")) {
      clear();
      update(route, params, list(MT)).json();
      assertEquals(List.of("machine translation"), route.english(MINED), params);
    }
    clear();
    update(route, "commitWithin=1", list(MT)).json();
    awaitRow(route);

    clear();
    update(route, "", list(MT)).json();
    solr.getCoreContainer().reload("main");
    awaitRow(route);

    Route timed = createCore("timed", "60000", "100");
    update(timed, "", list(MT)).json();
    awaitRow(timed);
    assertEquals(List.of("machine translation"), timed.english(MINED));
  }

  @Test
  void whenATimedCommitShowsADocumentItsPairsAreThere() throws Exception {
    update(route, "", manyTerms(0, 600)).json();
    update(route, "commitWithin=200", list(JARGON)).json();
    awaitJargonDocument(route);
    assertEquals(List.of("zorblat gateway"), route.english(MINED + "&q=zorblat"));
  }

  @Test
  void rankingAheadOfTheCommitGivesTheSameRows() throws Exception {
    // Too few sightings for the thread to start before each commit.
    for (int from = 0; from < 600; from += 200) {
      route.index(manyTerms(from, from + 200));
    }
    List<String> rankedAtCommits = route.export(MINED).lines().sorted().toList();
    assertTrue(rankedAtCommits.size() >= 70, rankedAtCommits.toString());
    clear();
    route.index(manyTerms(0, 600));
    assertEquals(rankedAtCommits, route.export(MINED).lines().sorted().toList());
  }

  /** Documents in which each of 70 terms recurs. */
  private static String manyTerms(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> doc("t" + i, "第" + i + "个是星云网关（" + term(i % 70) + " gateway）"))
        .toList()
        .toString();
  }

  private static String term(int number) {
    return "quux" + (char) ('a' + number / 10) + (char) ('a' + number % 10);
  }

  private static void awaitJargonDocument(Route at) throws Exception {
    while (!at.ids("zorblat", "").contains("j")) {
      Thread.sleep(5);
    }
  }

  @Test
  void aDocumentCountsOnceAndAnotherAddsWeight() throws Exception {
    route.index(list(JARGON));
    JsonNode once = first(route);
    route.index(list(JARGON, JARGON));
    assertEquals(once, first(route));
    route.index(list(doc("k", "请先配置星云网关（zorblat gateway）")));
    assertTrue(first(route).path("weight").asDouble() > once.path("weight").asDouble());

    List<String> many =
        IntStream.range(0, 60)
            .mapToObj(i -> doc("m" + i, "第" + i + "个是星云网关（zorblat gateway）"))
            .toList();
    route.index(many.toString());
    String full = route.export(MINED);
    route.index(many.subList(0, 25).toString());
    assertEquals(full, route.export(MINED));
  }

  @Test
  void aCorrectedDocumentCorrectsThePair() throws Exception {
    route.index(list(JARGON));
    route.index("[{\"id\":\"j\",\"text\":{\"set\":\"这叫做星河网关（zorblat gateway）。\"}}]");
    assertEquals(List.of("星河网关"), route.get(MINED).json().findValuesAsText("chinese"));
  }

  @Test
  void verdictsAndPostedRowsOutlastMining() throws Exception {
    String more = list(JARGON, MT, doc("k", "星云网关（zorblat gateway）与机器翻译（machine translation）"));
    route.index(list(JARGON, MT));
    route.change(MINED + "&action=ban", PAIR);
    route.change(MINED + "&action=approve", "机器翻译\tmachine translation");
    String verdicts = route.export("");
    route.index(more);
    assertEquals(List.of(), route.english(MINED));
    assertEquals(verdicts, route.export(""));

    clear();
    route.index(list(JARGON));
    route.change(MINED, PAIR + "\t0.123\tCN\n茶壶\tfrobnicate\t0.5");
    route.index(more);
    assertEquals(0.123, first(route).path("weight").asDouble());
    assertEquals(
        List.of("zorblat gateway", "frobnicate", "machine translation"), route.english(MINED));
  }

  @Test
  void clearingForgetsWhatIsStoredAndWhatIsWaiting() throws Exception {
    route.index(list(JARGON));
    JsonNode once = first(route);
    update(route, "", list(MT, doc("k", "星云网关（zorblat gateway）"))).json();
    route.change(MINED + "&action=clear", "");
    route.index("[]");
    assertEquals(List.of(), route.english(MINED));
    route.index(list(JARGON));
    assertEquals(once, first(route));
  }

  @Test
  void aRefusedOrRolledBackDocumentTeachesNothing() throws Exception {
    update(route, "", list(MT.replace("}", ",\"unknown\":1}"))).assertRefused("unknown");
    route.index("[]");
    update(route, "", list(JARGON)).json();
    update(route, "", "{\"rollback\":{}}").json();
    route.index("[]");
    assertEquals(List.of(), route.english(MINED));
  }

  @Test
  void aBrokenStoreLosesNoDocument() throws Exception {
    Route broken = createCore("broken", SWITCH, SWITCH);
    Path folder = Files.createDirectories(home.resolve("broken/data/clir"));
    Path obstacle = Files.createDirectories(folder.resolve("lexicon-mined.pending"));
    broken.index(list(MT));
    assertEquals(List.of("mt"), broken.hits("machine"));
    assertEquals(List.of(), broken.english(MINED));
    Files.delete(obstacle);
    broken.index("[]");
    assertEquals(List.of("machine translation"), broken.english(MINED));

    Files.writeString(folder.resolve("lexicon-mined"), "damaged");
    broken.index(list(JARGON));
    assertEquals(List.of("j"), broken.hits("zorblat"));
  }

  @Test
  void settingsChooseFieldsAndBoundTheLayer() throws Exception {
    Route small =
        createCore(
            "small",
            SWITCH,
            "><str name='fields'>title, note_s</str><str name='regionField'>region_s</str><int name='maxTerms'>1</int></processor>");
    small.index(list(MT, JARGON.replace("\"text\"", "\"region_s\":\"hk\",\"note_s\"")));
    assertEquals(List.of("zorblat gateway"), small.english(MINED));
    assertEquals("HK", first(small).path("region").asText());
    small.change(MINED, "茶壶\tfrobnicate\t0.01");
    small.index(list(MT.replace("\"text\"", "\"title\"")));
    assertEquals(List.of("frobnicate", "machine translation"), small.english(MINED));
    for (String setting : List.of("maxTerms", "feilds")) {
      NamedList<Object> args = new NamedList<>(Map.of(setting, "0"));
      String message =
          assertThrows(SolrException.class, () -> new MiningUpdateProcessorFactory().init(args))
              .getMessage();
      assertTrue(message.contains(setting), message);
    }
  }

  @Test
  void goesOnFromTheSightingsThatVersionOneStored() throws Exception {
    Files.write(
        Files.createDirectories(home.resolve("old/data/clir")).resolve("lexicon-mined"),
        Samples.read("lexicon-mined.bin"));
    Route old = createCore("old", SWITCH, SWITCH);
    assertEquals(List.of("zorblat gateway"), old.english(MINED));
    old.index(list(doc("j", "这叫做星河网关（zorblat gateway）。")));
    assertEquals(List.of("星河网关"), old.get(MINED).json().findValuesAsText("chinese"));
  }

  @Test
  void everyReplicaKnowsThePairWhenTheCommitReturns(@TempDir Path other) throws Exception {
    route.index(list(JARGON));
    try (TestCluster cluster = new TestCluster(other, 2)) {
      cluster.createCollection("both", 2, 2);
      cluster.createCollection("apart", 2, 1);
      for (String collection : List.of("both", "apart")) {
        List<Route> nodes =
            IntStream.range(0, 2)
                .mapToObj(i -> new Route(cluster.node(i).getBaseUrl() + "/" + collection))
                .toList();
        for (int round = 0; round < 6; round++) {
          nodes.get(round % 2).change(MINED + "&action=clear", "");
          nodes.get(round / 3).index(list(JARGON.replace("\"j\"", "\"j" + round + "\"")));
          for (Route node : nodes) {
            assertTranslatesJargon(node);
          }
          assertEquals(route.export(MINED), nodes.get(0).export(MINED));
        }
        update(nodes.get(0), "", list(MT)).json();
        nodes.get(1).change(MINED + "&action=clear", "");
        nodes.get(0).index("[]");
        assertEquals(List.of(), nodes.get(0).english(MINED));
        update(nodes.get(0), "commitWithin=100", list(MT)).json();
        awaitRow(nodes.get(1));

        nodes.get(0).clear();
        update(nodes.get(0), "commitWithin=200", list(JARGON)).json();
        awaitJargonDocument(nodes.get(1));
        assertEquals(List.of("zorblat gateway"), nodes.get(1).english(MINED));
        assertTranslatesJargon(nodes.get(1));
      }
    }
  }
}
