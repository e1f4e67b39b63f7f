package org.solrclir.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that make a translation a word's only one, and rows that rule one out. */
@Timeout(90)
class PinsAndBansTest {
  private static final String ONLY = "# clir-lexicon 2: chinese english only\n";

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
  void index() throws Exception {
    route.clear();
    route.indexTexts(
        "b", "A bank.", "s", "The shore.", "c", "The coast.", "l", "Two lamps.", "z", "银行和岸边");
  }

  private static String pick(String pick) {
    return "&clir.pick=" + Route.encode(pick);
  }

  @ParameterizedTest
  @ValueSource(strings = {"weighted", "all", "wco"})
  void aSavedPinMeansWhatThePickDid(String name) throws Exception {
    String strategy = "clir.strategy=" + name;
    JsonNode picked = route.search("銀行", strategy + pick("銀行:shore"));
    route.change("action=pin", ONLY + "银行\tshore\tzh-en");
    JsonNode saved = route.search("銀行", strategy);
    assertEquals(picked.at("/response/docs"), saved.at("/response/docs"));
    assertEquals(Set.of("s"), route.ids("銀行", strategy));
    assertEquals(List.of("shore"), route.candidates("银行", strategy));
  }

  @Test
  void itHoldsInItsOwnDirection() throws Exception {
    route.change("action=pin", ONLY + "银行\tshore\tzh-en");
    assertTrue(route.candidates("shore", "clir.from=en").size() > 1);
    route.change("action=pin", ONLY + "银行\tshore\ten-zh");
    assertEquals(List.of("银行"), route.candidates("shore", "clir.from=en"));
    assertEquals("both", route.get("").json().at("/entries/0/only").asText());

    route.change("action=pin", ONLY + "银行\tcoast\tzh-en\n银行\tlamp\tzh-en");
    assertEquals(Set.of("c", "l"), route.ids("银行", ""));
    assertEquals(List.of("银行"), route.candidates("shore", "clir.from=en"));
    assertFalse(route.change("action=pin", ONLY + "银行\tshore\ten-zh").path("changed").asBoolean());
  }

  @Test
  void aReaderCanStillPick() throws Exception {
    route.change("", ONLY + "银行\tshore\tzh-en");
    assertEquals(Set.of("c"), route.ids("银行", pick("银行:coast")));
    assertEquals(Set.of("c", "s"), route.ids("银行", pick("银行:+coast")));
    assertTrue(route.ids("银行", pick("银行:-shore")).contains("b"));
  }

  @Test
  void anAddedTranslationJoinsThePins() throws Exception {
    assertEquals(Set.of("s", "c"), route.ids("银行", pick("银行:shore") + pick("銀行:+coast")));
  }

  @Test
  void theWordAsTypedIsPinnedOrBanned() throws Exception {
    assertEquals(Set.of("b", "z"), route.ids("银行", ""));
    assertEquals(Set.of("b"), route.ids("银行", pick("银行:-银行")));
    assertEquals(Set.of("z"), route.ids("银行", pick("银行:银行")));
  }

  @Test
  void aRegionalRowIsTheOnlyOneInItsRegion() throws Exception {
    route.change("", "# clir-lexicon 2: chinese english region only\n银行\tshore\tTW\tzh-en");
    assertEquals(Set.of("s"), route.ids("银行", "clir.region=TW"));
    assertTrue(route.ids("银行", "clir.region=CN").contains("b"));
  }

  @Test
  void badRowsAreRefused() throws Exception {
    route.post("action=pin", "银行\tshore").assertRefused("needs a direction");
    route.post("", ONLY + "银行\tshore\tyes").assertRefused("zh-en, en-zh or both");
    route.post("layer=mined", ONLY + "银行\tshore\tboth").assertRefused("layer=user");
    route
        .post("", "# clir-lexicon 2: chinese english weight only\n银行\tshore\t0.5\tboth")
        .assertRefused("weight 1");
  }

  @Test
  void versionTwoIsWrittenOnlyWhileARowNeedsIt() throws Exception {
    byte[] file = Samples.read(2, "lexicon.tsv");
    route.post("", "text/plain", file).json();
    assertEquals(new String(file, UTF_8), route.export(""));
    assertEquals(2, storedVersion());
    route.change("", "银行\tshore\n岸边\tcoast\n灯\tlamp");
    assertTrue(
        route.export("").startsWith("# clir-lexicon 1: chinese english weight region evidence\n"));
    assertEquals(1, storedVersion());
  }

  private static int storedVersion() throws IOException {
    byte[] file = Files.readAllBytes(solr.layerFile("main", "user"));
    int header = 16;
    try (DataInputStream layer =
        new DataInputStream(
            new InflaterInputStream(new ByteArrayInputStream(file, header, file.length)))) {
      return layer.readInt();
    }
  }

  @Test
  void readsWhatVersionTwoStored() throws Exception {
    Files.write(solr.layerFile("two", "user"), Samples.read(2, "lexicon-user.bin"));
    assertEquals(
        new String(Samples.read(2, "lexicon.tsv"), UTF_8),
        solr.createCore("two", xml -> xml).export(""));
  }

  private static void assertNoLampsAnywhere(String word) throws Exception {
    for (String region : List.of("CN", "TW", "HK")) {
      for (String strategy : List.of("weighted", "all")) {
        String params = "clir.region=" + region + "&clir.strategy=" + strategy;
        assertFalse(route.ids(word, params).contains("l"), params);
      }
    }
  }

  @Test
  void aBanCoversWhatIsIndexedAlike() throws Exception {
    route.change("layer=mined", "兰蔻\tlamps\t0.9");
    assertTrue(route.ids("兰蔻", "").contains("l"));
    route.change("action=ban", "兰蔻\tlamp");
    assertNoLampsAnywhere("兰蔻");
    assertNoLampsAnywhere("蘭蔻");
  }

  @ParameterizedTest
  @ValueSource(strings = {"灯\tlamp\t0\n灯\tlamp\t1\tTW", "灯\tlamp\t1\tTW\n灯\tlamp\t0"})
  void aBanOverrulesARegionalRow(String rows) throws Exception {
    route.change("", rows);
    assertNoLampsAnywhere("灯");
  }

  @Test
  void aMinedPairIsBannedEverywhereUnlessARegionIsNamed() throws Exception {
    route.change("layer=mined", "灯\tlamp\t0.9\tCN");
    route.change("layer=mined&action=ban", "灯\tlamp");
    assertNoLampsAnywhere("灯");

    route.change("action=clear", "");
    route.change("layer=mined&action=ban", "灯\tlamp\t0\tCN");
    assertFalse(route.ids("灯", "clir.region=CN").contains("l"));
    assertTrue(route.ids("灯", "clir.region=TW").contains("l"));
  }
}
