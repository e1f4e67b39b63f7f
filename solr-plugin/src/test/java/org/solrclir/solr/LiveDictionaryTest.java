package org.solrclir.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.apache.solr.core.SolrCore;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.util.LogListener;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.solr.internal.dictionary.HttpCaching;
import org.solrclir.solr.internal.store.LiveValue;

/** The dictionary's route on a standalone Solr, over HTTP. */
class LiveDictionaryTest {
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final String DOCS =
      "[{\"id\":\"z\",\"text\":\"zorblat\"},{\"id\":\"p\",\"text\":\"panda\"}]";

  @TempDir static Path home;
  private static JettySolrRunner solr;
  private static Route route;

  @BeforeAll
  static void start() throws Exception {
    System.setProperty("metricsEnabled", "true");
    Files.writeString(
        home.resolve("solr.xml"), "<solr><str name='allowUrls'>127.0.0.1:${hostPort}</str></solr>");
    solr = new JettySolrRunner(home.toString(), JettyConfig.builder().build());
    solr.start();
    route = createCore("main");
    route.index(DOCS);
  }

  private static Route createCore(String name) throws Exception {
    TestCore.writeConfigset(home.resolve(name).resolve("conf"), UnaryOperator.identity());
    solr.getCoreContainer().create(name, Map.of());
    return new Route(solr.getBaseUrl() + "/" + name);
  }

  @AfterAll
  static void stop() throws Exception {
    solr.stop();
  }

  @BeforeEach
  void clear() throws Exception {
    route.change("action=clear", "");
    route.change("action=clear&layer=mined", "");
  }

  @Test
  void theNextQuerySeesEachChangeThroughTheCaches() throws Exception {
    assertEquals(List.of("p"), route.hits("熊猫"));
    route.change("", "熊猫\tzorblat");
    assertEquals(List.of("z", "p"), route.hits("熊猫"));
    route.change("action=ban", "熊貓\tPanda");
    assertEquals("z", route.hits("熊猫").get(0));
    assertFalse(candidates("熊猫").findValuesAsText("text").contains("panda"));
    route.change("action=remove", "熊猫\tpanda\n熊貓\tZorblat");
    assertEquals(List.of("p"), route.hits("熊猫"));
  }

  private static JsonNode candidates(String word) throws Exception {
    return route.search(word).at("/clir/segments/0/candidates");
  }

  @Test
  void theLexiconIsANewInstanceOnlyAfterAChange() throws Exception {
    Lexicon before = lexicon();
    route.change("", "熊猫\tzorblat");
    Lexicon after = lexicon();
    assertNotSame(before, after);
    assertFalse(route.change("", "熊猫\tzorblat").path("changed").asBoolean());
    assertFalse(route.change("action=remove", "银行\tbank").path("changed").asBoolean());
    assertSame(after, lexicon());
  }

  private static Lexicon lexicon() {
    try (SolrCore core = solr.getCoreContainer().getCore("main");
        SolrQueryRequest request = new SolrQueryRequestBase(core, Found.params()) {}) {
      return ClirQParserPlugin.serviceOf(core).dictionary(request).lexicon();
    }
  }

  @Test
  void anExactRemovalLeavesThePairsOtherRegions() throws Exception {
    String rows = "软件\tsoftware\n软件\tsoftware\t1\tTW\n";
    route.change("", rows);
    route.change("action=remove&exact=true", "軟件\tSoftware\t0.5");
    assertEquals(List.of("TW"), route.get("").json().findValuesAsText("region"));
    assertEquals(List.of("software"), route.english(""));
    route.change("", rows);
    route.change("action=remove", "软件\tsoftware");
    assertEquals(List.of(), route.english(""));
  }

  @Test
  void anEditIsAllOrNothingAndCanBeRepeated() throws Exception {
    route.change("", "茶壶\tteapt\n茶杯\tcup\t0.5\n");
    route.post("action=edit", "茶壶\tteapt\n茶杯\tcup").assertRefused("another row for '茶杯'");
    route.post("action=edit", "茶杯\tcup\t0.9\n茶杯\tmug").assertRefused("another row for '茶杯'");
    route.post("action=edit&old=3", "茶壶\tteapt").assertRefused("old must be");
    assertEquals(List.of("teapt", "cup"), route.english(""));

    String edit = "茶壶\tteapt\n茶壶\tteapot";
    JsonNode change = route.change("action=edit&changes=true", edit).at("/changes/0");
    assertEquals(List.of("teapt"), change.path("removed").findValuesAsText("english"));
    assertEquals(List.of("teapot"), change.path("added").findValuesAsText("english"));
    assertFalse(route.change("action=edit", edit).path("changed").asBoolean());
    assertEquals(List.of("cup", "teapot"), route.english(""));
  }

  @Test
  void listsPagesFiltersAndReplaces() throws Exception {
    route.change("", "银行\tbank\n河岸\triver bank\t0\n軟體\tsoftware\t0.5\tTW\n");
    assertEquals(List.of("bank", "river bank", "software"), route.english(""));
    assertEquals(List.of("river bank"), route.english("q=BANK&start=1&rows=1"));
    assertEquals(2, route.get("q=bank&rows=0").json().path("numFound").asInt());
    assertEquals(List.of("bank"), route.english("q=" + Route.encode("銀")));
    assertEquals(List.of("river bank"), route.english("banned=true"));
    route.change("action=replace", "利率\trate");
    assertEquals(List.of("rate"), route.english(""));
  }

  @Test
  void anExportHoldsNoFormulaAndLoadsBackEvenAsAForm() throws Exception {
    route.change("", "中文\tEnglish\t1\nC++教程\t=cmd() & 100%\t0.25\tHK\n");
    String file = route.export("");
    assertTrue(file.contains("中文\tEnglish\t1\nC++教程\t'=cmd() & 100%\t0.25\tHK"), file);
    route.change("action=clear", "");
    route.post("", FORM, file.getBytes(UTF_8)).json();
    assertEquals(file, route.export(""));
  }

  @Test
  void loadsAGlossaryAndListsWhatItLeftOut() throws Exception {
    String file = "source,target,weight\nwork order;ticket,工单\nrate,利率,7\nI/O,读写\nAcme,Acme\n";
    route.post("", file).assertRefused("line 3");
    route.post("onError=ignore", file).assertRefused("fail, skip");
    route.post("onError=skip&action=replace", "利率\trate\t7").assertRefused("line 1");
    route.post("onError=skip&action=clear", "利率\trate\t7").assertRefused("takes no rows");
    assertEquals(List.of(), route.english(""));
    JsonNode answer = route.change("onError=skip", file);
    assertEquals(List.of("work order", "ticket", "I/O"), route.english(""));
    assertEquals(List.of("3"), answer.path("skipped").findValuesAsText("line"));
    assertEquals(List.of("4", "5"), answer.path("warnings").findValuesAsText("line"));
    assertEquals(1, answer.path("passedOver").asInt());
  }

  @Test
  void anExportForExcelLoadsBack() throws Exception {
    route.change("", "# clir-lexicon 2: chinese english weight only\n苹果\ta;b\t1\tboth\n灯\tlamp\t0");
    String before = route.export("");
    String file = route.get("format=csv").body();
    assertTrue(file.startsWith("\uFEFFchinese,english,"), file);
    route.change("action=clear", "");
    route.change("", file);
    assertEquals(before, route.export(""));
  }

  @Test
  void theConfigsetNamesGlossariesToo() throws Exception {
    Path conf = home.resolve("glossary/conf");
    TestCore.writeConfigset(
        conf,
        config ->
            config.replaceFirst(
                "(ClirQParserPlugin\")(?:/>|>((?s).*?)</queryParser>)",
                "$1><str name='lexicon'>terms.csv</str>$2</queryParser>"));
    Files.writeString(conf.resolve("terms.csv"), "source,target\nzorblat,熊猫、猫熊\n");
    solr.getCoreContainer().create("glossary", Map.of());
    Route configured = new Route(solr.getBaseUrl() + "/glossary");
    configured.index(DOCS);
    assertEquals("z", configured.hits("熊猫").get(0));
  }

  @Test
  void minedRowsLieUnderTheUsersUntilJudged() throws Exception {
    String mined = "# clir-lexicon 1: chinese english weight evidence\n熊猫\tzorblat\t0.9\tdoc 7\n";
    route.change("layer=mined", mined + "银行\tquux\t0.4\n");
    assertEquals("mined", candidates("熊猫").at("/0/origin").asText());
    assertEquals(List.of(), route.english(""));

    route.change("layer=mined&action=approve", "熊猫\tzorblat");
    assertEquals("user", candidates("熊猫").at("/0/origin").asText());
    assertTrue(route.export("").contains("熊猫\tzorblat\t1\t\tdoc 7"));
    assertEquals(List.of("quux"), route.english("layer=mined"));
    route.post("layer=mined&action=approve", "银行\tquux\n利率\trate").assertRefused("利率");
    assertEquals(List.of("quux"), route.english("layer=mined"));

    route.change("layer=mined&action=ban", "熊猫\tzorblat");
    route.change("layer=mined", mined);
    assertEquals(List.of("p"), route.hits("熊猫"));
  }

  @ParameterizedTest
  @ValueSource(strings = {FORM, "text/plain", "text/tab-separated-values", "application/json"})
  void takesAFileOfAnyType(String type) throws Exception {
    route.post("", type, "\uFEFF银行\tbank\r\n等式\ta=b rule\r\n".getBytes(UTF_8)).json();
    assertEquals(List.of("bank", "a=b rule"), route.english(""));
    route.post("action=remove", type, "银行\tbank\n".getBytes(UTF_8)).json();
    assertEquals(List.of("a=b rule"), route.english(""));
  }

  @Test
  void takesMultipartFilesAndEncodedForms() throws Exception {
    String part = "--x\r\nContent-Disposition: form-data; name=\"f\"; filename=\"t.tsv\"\r\n\r\n";
    String parts = part + "加加\tC++\r\n--x--\r\n";
    route.post("", "multipart/form-data; boundary=x", parts.getBytes(UTF_8)).json();
    route.post("", FORM, ("lexicon=" + Route.encode("研发\tR&D")).getBytes(UTF_8)).json();
    route.post("", FORM, Route.encode("优等\tA+").getBytes(UTF_8)).json();
    assertEquals(List.of("C++", "R&D", "A+"), route.english(""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"C++教程\ttutorial\n", "研发\tR&D\n", "银行\tbank\n加加\tC++\n", "百\t1%25x\n"})
  void refusesAFileThatSolrHarmedAsAForm(String file) throws Exception {
    route.post("", FORM, file.getBytes(UTF_8)).assertRefused("Content-Type");
    assertEquals(List.of(), route.english(""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "GB18030", "Big5", "UTF-16", "x-UTF-16LE-BOM"})
  void readsTheFirstEntryInEveryEncoding(String encoding) throws Exception {
    String file = (encoding.equals("UTF-8") ? "\uFEFF" : "") + "熊貓\tzorblat\r\n銀行\tbank\r\n";
    route.post("", "text/plain", file.getBytes(Charset.forName(encoding))).json();
    assertEquals(List.of("熊貓", "銀行"), route.get("").json().findValuesAsText("chinese"));
    assertEquals("z", route.hits("熊猫").get(0));
  }

  @Test
  void aRefusedRequestChangesNothing() throws Exception {
    route.change("", "利率\trate");
    route.post("action=replace", "银行\tbank\n熊猫\tpanda\t7\n").assertRefused("line 2");
    byte[] damaged = "银行\tbank\n熊猫\tpanda?".getBytes(UTF_8);
    damaged[damaged.length - 1] = (byte) 0xFF;
    route.post("", "text/plain", damaged).assertRefused("line 2");
    route.post("action=replace", "").assertRefused("no row");
    route.post("", FORM, "a=b".getBytes(UTF_8)).assertRefused("no row");
    route.post("action=clear", "银行\tbank").assertRefused("takes no rows");
    route.post("action=delete", "利率\trate").assertRefused("unknown action");
    route.post("layer=dictionary", "银行\tbank").assertRefused("unknown layer");
    route.post("action=approve", "利率\trate").assertRefused("layer=mined");
    route.get("action=clear").assertRefused("POST");
    route.get("rows=-1").assertRefused("negative");
    route.get("lexicon=" + Route.encode("银行\tbank")).json();
    assertEquals(List.of("rate"), route.english(""));
  }

  @Test
  void refusesAnUploadBeyondTheLimitWhetherOrNotItsLengthIsDeclared() throws Exception {
    byte[] file = new byte[(32 << 20) + 1];
    route.post("", "text/plain", file).assertRefused("32 MB");
    HttpRequest.BodyPublisher chunked =
        HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(file));
    route.post("/clir/lexicon", "text/plain", chunked).assertRefused("32 MB");
  }

  @Test
  void refusesAnUploadBeyondTheLimitsOnItsRows() throws Exception {
    String cell = "词" + IntStream.range(0, 100).mapToObj(i -> "" + i).collect(joining(";词"));
    String file = (cell + "\t" + cell.replace('词', 'w') + "\n").repeat(10_000);
    route.post("", file).assertRefused("line 51: the limit is 500000 rows");
    route.post("", "银行,bank," + "a,".repeat(1 << 20)).assertRefused("characters in a line");
    route.post("", route.get("format=backup").body()).assertRefused("clir copy");
    assertEquals(List.of(), route.english(""));
  }

  @Test
  void survivesAReloadAndBelongsToOneCore() throws Exception {
    route.change("", "熊猫\tzorblat");
    solr.getCoreContainer().reload("main");
    assertEquals("z", route.hits("熊猫").get(0));
    assertEquals(List.of(), createCore("other").english(""));
  }

  @Test
  void readsWhatTheFirstVersionStored() throws Exception {
    Path folder = Files.createDirectories(home.resolve("old/data/clir"));
    Files.write(folder.resolve("lexicon-user"), Samples.read("lexicon-user.bin"));
    String file = createCore("old").export("");
    assertTrue(file.endsWith(Samples.USER_ROWS), file);
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "1, 3"})
  void refusesANewerFormatAndLeavesItAlone(int ofFile, int ofLayer) throws Exception {
    ByteArrayOutputStream newer = new ByteArrayOutputStream();
    newer.write(
        ByteBuffer.allocate(16).put("CLIR".getBytes(UTF_8)).putInt(ofFile).putLong(1).array());
    try (OutputStream layer = new DeflaterOutputStream(newer)) {
      layer.write(ByteBuffer.allocate(20).putInt(ofLayer).array());
    }
    String core = "newer" + ofFile;
    Path file = Files.createDirectories(home.resolve(core + "/data/clir")).resolve("lexicon-user");
    Files.write(file, newer.toByteArray());
    Route later = createCore(core);
    for (Route.Answer answer :
        List.of(later.get(""), later.post("", "银行\tbank"), later.post("action=clear", ""))) {
      assertEquals(503, answer.status());
      assertTrue(answer.body().contains("needs a newer Solr CLIR"), answer.body());
    }
    later.indexTexts("m", "机器翻译（machine translation）");
    assertEquals(List.of("m"), later.hits("machine"));
    assertTrue(later.search("熊猫").at("/clir/notes").toString().contains("needs a newer Solr CLIR"));
    assertArrayEquals(newer.toByteArray(), Files.readAllBytes(file));
  }

  @Test
  void namesADamagedFileAndLeavesItAlone() throws Exception {
    Path file = Files.createDirectories(home.resolve("hurt/data/clir")).resolve("lexicon-user");
    Files.writeString(file, "not what was stored here");
    Route hurt = createCore("hurt");
    hurt.index(DOCS);
    assertEquals(List.of("p"), hurt.hits("熊猫"));
    Route.Answer answer = hurt.post("", "银行\tbank");
    assertEquals(503, answer.status());
    assertTrue(answer.body().contains("lexicon-user is damaged"), answer.body());
    assertEquals("not what was stored here", Files.readString(file));
  }

  @ParameterizedTest
  @CsvSource({"user, 0, replace", "user, 25, clear", "adapted, 10, replace", "mined, 25, clear"})
  void searchGoesOnWithoutATruncatedLayerUntilItIsRepaired(String layer, int length, String repair)
      throws Exception {
    String named = "layer=" + layer;
    route.change(named, "熊猫\tzorblat\t0.9");
    assertTrue(route.hits("熊猫").contains("z"));
    Path file = home.resolve("main/data/clir/lexicon-" + layer);
    byte[] damaged = Arrays.copyOf(Files.readAllBytes(file), length);
    Files.write(file, damaged);
    try (LogListener log = LogListener.error(LiveValue.class)) {
      for (Route.Answer answer :
          List.of(
              route.get(named + "&rows=0"),
              route.post(named, "银行\tbank"),
              route.post(named + "&action=ban", "银行\tbank"))) {
        assertEquals(503, answer.status());
        assertTrue(
            answer.body().matches("(?s).*is damaged.*action=replace.*action=clear.*"),
            answer.body());
      }
      route.indexTexts("m", "机器翻译（machine translation）");
      assertEquals(List.of("m"), route.hits("machine"));
      assertEquals(List.of("p"), route.hits("熊猫"));
      assertEquals(
          "the " + layer + " dictionary of main is damaged, and was left out",
          route.search("熊猫").at("/clir/notes/0").asText());
      assertEquals(1, log.getCount());
      assertTrue(log.pollMessage().contains(file + " is damaged"));
    }
    assertEquals(1L, unreadableLayers());
    assertArrayEquals(damaged, Files.readAllBytes(file));

    boolean replaces = repair.equals("replace");
    JsonNode repaired =
        route.change(named + "&action=" + repair, replaces ? "熊猫\tzorblat\t0.9" : "");
    assertTrue(repaired.path("changed").asBoolean());
    assertEquals(replaces, route.hits("熊猫").contains("z"));
    assertTrue(route.search("熊猫").at("/clir/notes").isEmpty());
    assertEquals(0L, unreadableLayers());
    Path kept = file.resolveSibling(file.getFileName() + ".damaged-1");
    assertArrayEquals(damaged, Files.readAllBytes(kept));
    Files.delete(kept);
    route.change(named + "&action=clear", "");
    route.index("{\"delete\":{\"id\":\"m\"}}");
  }

  private static Object unreadableLayers() {
    try (SolrCore core = solr.getCoreContainer().getCore("main")) {
      return core.getSolrMetricsContext()
          .getMetricRegistry()
          .getGauges()
          .get("QUERY.clir.unreadableLayers")
          .getValue();
    }
  }

  @Test
  void withHttpCachingOnAnEditStillGivesNewHits() throws Exception {
    TestCore.writeConfigset(
        home.resolve("caching/conf"),
        config -> config.replace("<httpCaching never304=\"true\"/>", ""));
    try (LogListener log = LogListener.warn(HttpCaching.class)) {
      solr.getCoreContainer().create("caching", Map.of());
      assertEquals(1, log.getCount());
      assertTrue(log.pollMessage().contains("never304"));
    }
    Route caching = new Route(solr.getBaseUrl() + "/caching");
    caching.index(DOCS);
    List<String> searches =
        List.of(
            "defType=clir&q=" + Route.encode("熊猫"),
            "q=id:z&fl=" + Route.encode("zh:[clir.translate f=text to=zh]"),
            "q=id:z&facet=true&facet.field=id&clir.labels=zh");
    for (String search : searches) {
      HttpResponse<String> first = select(caching, search, "\"none\"");
      assertTrue(
          first.headers().firstValue("Cache-Control").orElse("").contains("no-store"), search);
      caching.change("action=replace", "熊猫\tzorblat");
      assertEquals(200, select(caching, search, etag(first)).statusCode());
      caching.change("action=clear", "");
    }
    String plain = "q=id:z";
    assertEquals(
        304, select(caching, plain, etag(select(caching, plain, "\"none\""))).statusCode());
  }

  private static String etag(HttpResponse<String> response) {
    return response.headers().firstValue("ETag").orElseThrow();
  }

  private static HttpResponse<String> select(Route core, String params, String etag)
      throws Exception {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create(core.url() + "/select?" + params))
                .version(HttpClient.Version.HTTP_1_1)
                .header("If-None-Match", etag)
                .build(),
            HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void aBackupCarriesTheDictionaryToAFollower() throws Exception {
    String replication =
        "<requestHandler name='/replication' class='solr.ReplicationHandler'><lst name='follower'>"
            + ("<str name='leaderUrl'>" + route.url() + "</str></lst></requestHandler></config>");
    TestCore.writeConfigset(
        home.resolve("follower/conf"), config -> config.replace("</config>", replication));
    solr.getCoreContainer().create("follower", Map.of());
    Route follower = new Route(solr.getBaseUrl() + "/follower");
    route.change("", "熊猫\tzorblat");
    follower
        .post(
            "/replication?command=fetchindex&wait=true", FORM, HttpRequest.BodyPublishers.noBody())
        .json();
    assertEquals(List.of("p"), follower.hits("熊猫"));
    follower.change("action=restore", route.get("format=backup").body());
    assertEquals(List.of("z", "p"), follower.hits("熊猫"));
  }
}
