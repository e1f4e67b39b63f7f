package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How far a mined row counts: by its sightings, and only while the index has them. */
@Timeout(120)
class MinedEvidenceTest {
  private static final String MINED = "layer=mined";
  private static final String FILE = "所谓“总统”（File），很重要。";
  private static final String JARGON = "这叫做星云网关（zorblat gateway）。";

  /** Without its row the jargon is two words, and the dictionary knows "gateway". */
  private static final String ALL_WORDS = "mm=100%25";

  private static final List<String> STRATEGIES =
      List.of("weighted", "first", "all", "frequent", "frequent-per-pos", "wco", "decay", "triple");

  private static TestServer solr;
  private static Route route;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    solr = new TestServer(home);
    route = solr.createCore("main", xml -> xml);
  }

  @AfterAll
  static void stop() throws Exception {
    solr.stop();
  }

  @BeforeEach
  void clear() throws Exception {
    route.clear();
  }

  private static void delete(Route from, String id) throws Exception {
    from.index("{\"delete\":{\"id\":\"" + id + "\"}}");
  }

  private static boolean knowsJargon(Route at) throws Exception {
    return at.candidates("星云网关", "").contains("zorblat gateway");
  }

  @Test
  void oneSightingNeitherLeadsNorMatches() throws Exception {
    route.indexTexts("s", FILE, "p", "The president spoke.", "f", "Open a file.", "g", "File it.");
    assertEquals(List.of("File"), route.english(MINED));
    for (String strategy : STRATEGIES) {
      Set<String> found = route.ids("总统", "clir.strategy=" + strategy);
      assertTrue(found.contains("p") && Set.of("p", "s").containsAll(found), strategy + found);
    }
    List<String> candidates = route.candidates("总统", "");
    assertEquals("president", candidates.get(0).toLowerCase(Locale.ROOT));

    delete(route, "p");
    assertFalse(route.ids("总统", "").contains("f"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"File", "Files"})
  void norDoesItFromEnglish(String word) throws Exception {
    Route chinese = solr.createChineseCore("zh" + word, xml -> xml);
    chinese.indexTexts("s", FILE.replace("File", word), "p", "总统发表讲话。", "f", "请打开文件。");
    assertEquals(List.of(word), chinese.english(MINED));
    for (String strategy : STRATEGIES) {
      assertFalse(chinese.ids(word, "clir.strategy=" + strategy).contains("p"), strategy);
    }
    assertTrue(chinese.ids(word, "").contains("f"));
  }

  @Test
  void oneSightingDoesNotPromoteAMinorSense() throws Exception {
    route.indexTexts("e", "A bank.");
    String first = route.candidates("分解", "clir.strategy=first").get(0);
    String minor =
        route.candidates("分解", "clir.strategy=all").stream()
            .filter(s -> !s.equals(first))
            .findFirst()
            .orElseThrow();
    route.indexTexts("s", "所谓“分解”（" + minor + "），很重要。");
    assertEquals(List.of(minor), route.english(MINED));
    assertEquals(List.of(first), route.candidates("分解", "clir.strategy=first"));
  }

  @Test
  void severalSightingsMatchUntilOneIsLeft() throws Exception {
    route.indexTexts("s", FILE, "t", FILE, "p", "The president.", "f", "A file.");
    assertTrue(route.ids("总统", "clir.strategy=all").contains("f"));
    assertTrue(route.ids("总统", "").contains("f"));
    delete(route, "t");
    assertEquals(Set.of("p"), route.ids("总统", "clir.strategy=all"));
    assertFalse(route.ids("总统", "").contains("f"));
  }

  @Test
  void aPairCountsWhileTheIndexHasIt() throws Exception {
    assertFollowsTheIndex(route, route);
  }

  private static void assertFollowsTheIndex(Route writer, Route reader) throws Exception {
    writer.indexTexts("j", JARGON, "e", "a zorblat gateway", "c", "星云网关很好。");
    assertTrue(reader.ids("星云网关", ALL_WORDS).contains("e"));
    delete(writer, "j");
    assertFalse(knowsJargon(reader));
    assertFalse(reader.ids("星云网关", ALL_WORDS).contains("e"));
    assertEquals(List.of("zorblat gateway"), reader.english(MINED));
    writer.indexTexts("j", JARGON);
    assertTrue(knowsJargon(reader));
    writer.indexTexts("j", "星云网关很好。 It is no zorblat gateway.");
    assertFalse(knowsJargon(reader));
    writer.indexTexts("j", JARGON);
    assertTrue(knowsJargon(reader));
  }

  @Test
  void approvedAndUploadedRowsAlwaysCount() throws Exception {
    for (String action : List.of("approve", "add", "replace")) {
      route.clear();
      route.indexTexts("j", JARGON, "e", "a zorblat gateway");
      route.change(MINED + "&action=" + action, route.export(MINED));
      route.indexTexts("k", JARGON);
      delete(route, "j");
      delete(route, "k");
      assertTrue(knowsJargon(route), action);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"title", "note_s", "note_bag"})
  void theMinedFieldNeedNotBeSearched(String field) throws Exception {
    Route core =
        solr.createCore(
            field,
            xml ->
                xml.replace(
                    "mining:true}\"/>",
                    "mining:true}\"><str name='fields'>" + field + "</str></processor>"));
    core.index("[{\"id\":\"j\",\"" + field + "\":\"" + JARGON + "\"}]");
    core.indexTexts("e", "a zorblat gateway");
    assertEquals(Set.of("e"), core.ids("星云网关", "qf=text&" + ALL_WORDS));
    delete(core, "j");
    assertEquals(Set.of(), core.ids("星云网关", "qf=text&" + ALL_WORDS));
  }

  @Test
  void norStored() throws Exception {
    Route core =
        solr.createChineseCore(
            "unstored",
            xml -> xml.replace("<field name=\"text\" ", "<field name=\"text\" stored=\"false\" "));
    core.indexTexts("j", JARGON, "c", "星云网关很好。");
    assertTrue(core.candidates("zorblat gateway", "").contains("星云网关"));
    delete(core, "j");
    assertFalse(core.candidates("zorblat gateway", "").contains("星云网关"));
  }

  @Test
  void theRowsThatVersionOneStoredFollowTheIndexToo() throws Exception {
    Files.write(solr.layerFile("old", "mined"), Samples.read("lexicon-mined.bin"));
    Route old = solr.createCore("old", xml -> xml.replace("mining:true", "mining:false"));
    old.indexTexts("e", "a zorblat gateway");
    assertFalse(knowsJargon(old));
    old.indexTexts("other", JARGON);
    assertTrue(knowsJargon(old));
  }

  @Test
  void aClusterAsksItsShardsOnlyForTheRowsThatAQueryMeets(@TempDir Path home) throws Exception {
    try (TestCluster cluster = new TestCluster(home, 2)) {
      cluster.createCollection("shop", 2, 1);
      Route one = new Route(cluster.node(0).getBaseUrl() + "/shop");
      Route two = new Route(cluster.node(1).getBaseUrl() + "/shop");
      assertFollowsTheIndex(one, two);
      assertTrue(knowsJargon(one));

      long besideTheRow = roundTrips(cluster, one, "银行");
      long learned = roundTrips(cluster, one, "星云网关");
      one.change(MINED, one.export(MINED));
      assertEquals(learned - 1, roundTrips(cluster, one, "星云网关"));
      one.change(MINED + "&action=clear", "");
      assertEquals(besideTheRow, roundTrips(cluster, one, "银行"));

      one.indexTexts("b", "A bank on the shore.", "r", "The shore.");
      one.change("action=pin", "# clir-lexicon 2: chinese english only\n银行\tshore\tzh-en");
      assertEquals(one.export(""), two.export(""));
      assertEquals(List.of("shore"), two.candidates("银行", ""));
    }
  }

  private static long roundTrips(TestCluster cluster, Route node, String query) throws Exception {
    long before = roundTrips(cluster);
    node.search(query, "clir.cache=false");
    return roundTrips(cluster) - before;
  }

  private static long roundTrips(TestCluster cluster) {
    var metrics = cluster.node(0).getCoreContainer().getMetricManager();
    return metrics.registryNames().stream()
        .flatMap(name -> metrics.registry(name).getTimers().entrySet().stream())
        .filter(timer -> timer.getKey().endsWith("roundTrips"))
        .mapToLong(timer -> timer.getValue().getCount())
        .sum();
  }
}
