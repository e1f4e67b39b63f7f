package org.solrclir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solrclir.cli.internal.remote.RemoteCollection;
import org.solrclir.cli.internal.server.DemoServer;
import org.solrclir.cli.internal.server.SolrHome;
import org.solrclir.model.Language;
import org.solrclir.solr.internal.config.PluginVersion;

/** {@code check} on a real Solr whose configuration has nothing of ours. */
class CheckTest {
  private static final String SCHEMA =
      """
      <schema name="plain" version="1.6">
        <uniqueKey>id</uniqueKey>
        <field name="id" type="string"/>
        <field name="body" type="text"/>
        <field name="unused" type="text"/>
        <field name="shown" type="text" indexed="false"/>
        <field name="flat" type="text" omitTermFreqAndPositions="true"/>
        <field name="year" type="int"/>
        <dynamicField name="*_zh" type="text"/>
        <fieldType name="string" class="solr.StrField"/>
        <fieldType name="int" class="solr.IntPointField"/>
        <fieldType name="text" class="solr.TextField">
          <analyzer><tokenizer name="standard"/><filter name="lowercase"/></analyzer>
        </fieldType>
      </schema>
      """;
  private static final String CONFIG =
      """
      <config>
        <luceneMatchVersion>9.8</luceneMatchVersion>
        <schemaFactory class="ClassicIndexSchemaFactory"/>
        <requestHandler name="/select" class="solr.SearchHandler"/>
        %s
      </config>
      """;
  private static final String DOCUMENTS =
      """
      [{"id": "a", "body": "The time of the system", "flat": "time", "body_zh": "系统的时间"},
       {"id": "b", "body": "Floods along the river"}]
      """;

  /**
   * The parser under another name, a name that is taken, and a field that is searched by default.
   */
  private static final String RENAMED =
      """
      <queryParser name="cross" class="org.solrclir.solr.ClirQParserPlugin"/>
      <requestHandler name="/clir/ui" class="solr.SearchHandler"/>
      <initParams path="/select"><lst name="defaults"><str name="df">body</str></lst></initParams>
      <requestDispatcher><httpCaching never304="true"/></requestDispatcher>
      """;

  @TempDir static Path home;
  private static DemoServer solr;
  private static String base;

  @BeforeAll
  static void start() throws Exception {
    SolrHome folder = new SolrHome(home, Language.ENGLISH, 1);
    configure(SolrHome.COLLECTION, RENAMED);
    solr = new DemoServer(0);
    solr.start(folder);
    base = solr.url().replace('/' + SolrHome.COLLECTION, "");
    index(solr.url());
  }

  @AfterAll
  static void stop() throws IOException {
    solr.close();
  }

  private static Path configure(String core, String plugins) throws IOException {
    Path conf = Files.createDirectories(home.resolve(core + "/conf"));
    Files.writeString(conf.resolve("schema.xml"), SCHEMA);
    Files.writeString(conf.resolve("solrconfig.xml"), CONFIG.replace("%s", plugins));
    return conf;
  }

  private static RemoteCollection at(String url) {
    return new RemoteCollection(url, Duration.ofSeconds(60), Map.of());
  }

  private static String create(String core) throws IOException {
    try (RemoteCollection admin = at(base)) {
      admin.get("/admin/cores", Map.of("action", "CREATE", "name", core));
    }
    return base + '/' + core;
  }

  private static void index(String url) throws IOException {
    try (RemoteCollection core = at(url)) {
      core.send(
          "/update/json",
          Map.of("commit", "true", "update.contentType", "application/json"),
          DOCUMENTS);
    }
  }

  private static Outcome check(String url, String... options) {
    return Outcome.of(
        Stream.concat(Stream.of("check", "--solr", url), Stream.of(options)).toArray());
  }

  /** Each finding is a line's level, and then some of its text. */
  private static void assertFinds(int status, Outcome outcome, String... findings) {
    assertEquals(status, outcome.status(), outcome.toString());
    assertEquals("", outcome.err());
    for (String finding : findings) {
      String[] parts = finding.split(" ", 2);
      assertTrue(
          outcome
              .out()
              .lines()
              .anyMatch(line -> line.startsWith(parts[0]) && line.contains(parts[1])),
          finding + " is not in\n" + outcome.out());
    }
  }

  @Test
  void registersAPlainCoreOnlyWhenAskedAndOnlyOnce() throws IOException {
    Path overlay = configure("plain", "").resolve("configoverlay.json");
    String url = create("plain");
    index(url);
    assertFinds(
        1,
        check(url),
        "ok on Java " + Runtime.version().feature(),
        "ok the jar is there",
        "error queryParser clir is not registered. Fix: run this again with --register",
        "note /clir/ui is not registered",
        "note /select has no qf or df",
        "warning HTTP caching is on");
    assertFalse(Files.exists(overlay));

    Outcome first = check(url, "--register");
    assertFinds(
        0,
        first,
        "ok added clir, /clir/translate",
        "ok the jar is version " + PluginVersion.in(PluginVersion.appendTo("")).orElseThrow(),
        "ok works; hits: 1",
        "ok mined layer is sound; rows: 0",
        "warning Solr has no authentication");
    assertFalse(first.out().contains("not registered"), first.out());

    Object written = Files.getLastModifiedTime(overlay);
    try (RemoteCollection core = at(url)) {
      core.send("/clir/lexicon", Map.of(), "茶壶\tkettle\n");
    }
    Outcome second = check(url, "--register");
    assertFinds(0, second, "ok user layer is sound; rows: 1");
    assertFalse(second.out().contains("added"), second.out());
    assertEquals(written, Files.getLastModifiedTime(overlay));
  }

  @Test
  void theParserAloneUnderAnotherNameIsEnough() {
    Outcome outcome = check(solr.url());
    assertFinds(
        0,
        outcome,
        "ok queryParser clir is registered as cross",
        "ok the field body is in 2 of 2 documents, in English",
        "ok defType=cross",
        "note the dictionary cannot be checked");
    assertFalse(outcome.out().contains("HTTP caching"), outcome.out());
  }

  @Test
  void aTakenNameIsLeftAloneAndADamagedLayerIsAnError() throws IOException {
    Path overlay = configure("taken", RENAMED).resolve("configoverlay.json");
    Files.writeString(
        Files.createDirectories(home.resolve("taken/data/clir")).resolve("lexicon-mined"),
        "This is no layer of a dictionary.");
    assertFinds(
        1,
        check(create("taken"), "--register"),
        "warning /clir/ui is taken by solr.SearchHandler",
        "note no documents yet",
        "error the dictionary's mined layer");
    String added = Files.readString(overlay);
    assertTrue(added.contains("LexiconHandler"), added);
    assertFalse(added.contains("/clir/ui") || added.contains("ClirQParserPlugin"), added);
  }

  @Test
  void anImmutableConfigsetGetsXmlThatWorks() throws IOException {
    Files.writeString(
        configure("fixed", "").resolve("configsetprops.json"), "{\"immutable\": true}");
    Outcome refused = check(create("fixed"), "--register");
    assertFinds(1, refused, "error the configset is immutable");

    configure(
        "pasted",
        refused.out().lines().filter(line -> line.startsWith(" ")).collect(Collectors.joining()));
    Outcome pasted = check(create("pasted"));
    assertFinds(0, pasted, "ok clir-triples is registered");
    assertFalse(pasted.out().contains("not registered"), pasted.out());
  }

  @Test
  void aCoreThatLacksAClassOfOursNeedsTheJar() throws IOException {
    configure("broken", "<queryParser name=\"clir\" class=\"org.solrclir.solr.Absent\"/>");
    assertThrows(IOException.class, () -> create("broken"));
    assertFinds(1, check(base + "/broken"), "error broken did not load", "error SOLR_HOME/lib");
  }

  @Test
  void saysWhatIsWrongWithEachField() {
    assertFinds(
        1,
        check(solr.url(), "--qf", "body^2 bdoy shown flat year id unused"),
        "error bdoy is not in the schema",
        "error shown is not indexed",
        "warning flat has no positions",
        "warning year is a solr.IntPointField",
        "warning id is a string",
        "warning unused is in no document");
    assertFinds(1, check(solr.url(), "--qf", "unused"), "error no document has a searched field");
    assertFinds(1, check(solr.url(), "--qf", "year"), "error no text field");
  }

  @Test
  void searchesChineseDocumentsInEnglish() {
    assertFinds(
        0,
        check(solr.url(), "--qf", "body_zh"),
        "ok body_zh is in 1 of 2 documents, in Chinese",
        "ok system\" works; hits: 1");
  }

  @Test
  void anAddressOfNoCoreGetsTheCores() {
    for (String url :
        List.of(base + '/', base.replace("/solr", ""), base + "/dmeo", solr.url() + "/select")) {
      Outcome outcome = check(url);
      assertFinds(1, outcome, "error core or collection. Fix: name one: ", "error " + solr.url());
      assertEquals(1, outcome.out().lines().count(), outcome.out());
    }
  }

  @Test
  void aServerThatIsNoOpenSolrGetsOneLine() throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          exchange.sendResponseHeaders(
              path.matches("/\\d{3}/.*") ? Integer.parseInt(path.substring(1, 4)) : 404, 0);
          exchange.getResponseBody().write("<html>Welcome</html>".getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    String url = "http://127.0.0.1:" + server.getAddress().getPort();
    try {
      Map.of(
              200,
              "does not answer as Solr does (HTTP 200)",
              404,
              "does not answer as Solr does (HTTP 404)",
              401,
              "CLIR_SOLR_AUTH",
              403,
              "config-read")
          .forEach(
              (status, message) -> {
                Outcome outcome = check(url + '/' + status + "/books");
                assertFinds(1, outcome, "error " + message);
                assertTrue(outcome.out().matches("[^<\\n]*\\n"), outcome.out());
              });
    } finally {
      server.stop(0);
    }
    assertFinds(1, check(url + "/solr/books"), "error cannot be reached", "error the port");
  }
}
