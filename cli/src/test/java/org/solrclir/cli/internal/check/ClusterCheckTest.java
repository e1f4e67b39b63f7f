package org.solrclir.cli.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.cli.internal.remote.RemoteCollection;

/**
 * Nodes that differ, which one JVM cannot hold. A mock answers for a cloud of two nodes, with the
 * members of Solr's answers that the checks read.
 */
class ClusterCheckTest {
  private static final String PARSER = Part.PARSER.className();
  private static final String ABSENT = error(" Error loading class '" + PARSER + "'");
  private static final String PRESENT = error("class " + PARSER);

  private final Map<String, String> answers = new ConcurrentHashMap<>();
  private final List<String> posted = new CopyOnWriteArrayList<>();
  private final StringWriter out = new StringWriter();
  private final Report report = new Report(new PrintWriter(out));
  private HttpServer server;
  private Target target;

  private static String error(String message) {
    return "{\"error\": {\"msg\": \"" + message + "\"}}";
  }

  private static String system(String solr, String java) {
    return String.format(
        Locale.ROOT,
        "{\"zkHost\": \"zk\", \"lucene\": {\"solr-spec-version\": \"%s\"}, \"jvm\": {\"spec\": {\"version\": \"%s\"}}}",
        solr,
        java);
  }

  private static String beans(String description) {
    return "{\"QUERYPARSER\": {\"" + PARSER + "\": {\"description\": \"" + description + "\"}}}";
  }

  private void setLiveNodes(String nodes) {
    answers.put(
        "/admin/collections",
        """
        {"cluster": {"live_nodes": [LIVE], "collections": {"books": {"shards": {"shard1": {"replicas": {
          "r1": {"core": "one", "node_name": "n1", "state": "active"},
          "r2": {"core": "two", "node_name": "n2", "state": "active"}}}}}}}}
        """
            .replace("LIVE", nodes));
  }

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          if (exchange.getRequestMethod().equals("POST")) {
            posted.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
          }
          String answer = answers.getOrDefault(exchange.getRequestURI().getPath(), "{}");
          exchange.sendResponseHeaders(answer.contains("\"error\"") ? 500 : 200, 0);
          exchange.getResponseBody().write(answer.getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    String url = "http://127.0.0.1:" + server.getAddress().getPort();
    Duration timeout = Duration.ofSeconds(30);
    target =
        new Target(
            new RemoteCollection(url + "/books", timeout, Map.of()),
            new RemoteCollection(url, timeout, Map.of()),
            "books");
    answers.put("/books/admin/system", system("9.10.1", "17"));
    setLiveNodes("\"n1\", \"n2\", \"n3\"");
  }

  @AfterEach
  void stop() throws IOException {
    target.collection().close();
    target.solr().close();
    server.stop(0);
  }

  private void assertSays(String... findings) {
    for (String finding : findings) {
      assertTrue(
          out.toString().replaceAll(" +", " ").contains(finding), finding + " is not in\n" + out);
    }
  }

  private void register(String prefix, List<Part> parts) throws IOException {
    new Registration(target, Cluster.find(target, report), prefix, report).add(parts);
  }

  @Test
  void nothingIsRegisteredWhileANodeLacksTheJarOrMay() throws IOException {
    answers.put("/one/select", PRESENT);
    answers.put("/two/select", ABSENT);
    new JarCheck(target, Cluster.find(target, report), report).beforeRegistration("");
    assertSays("ok n1: the jar is there", "error n2: the jar is missing", "on n3 cannot be told");
    register("", Part.ALL);
    assertSays("since n2 lacks the jar");
    answers.put("/two/select", error("something else"));
    register("", Part.ALL);
    assertSays("cannot be told whether n2 has the jar");
    setLiveNodes("\"n1\"");
    register("", Part.ALL);
    assertSays("error n2: the replica two is down", "not every node");
    assertEquals(List.of(), posted);
  }

  @Test
  void aPartThatAnOldJarLacksIsLeftOut() throws IOException {
    answers.put("/one/select", PRESENT);
    answers.put(
        "/two/select",
        error("class " + PARSER + " Error loading class '" + Part.LEXICON.className() + "'"));
    register("", List.of(Part.PARSER, Part.LEXICON));
    assertSays("/clir/lexicon was left out, since the jar on n2 is too old");
    assertEquals(List.of('{' + Part.PARSER.command("") + '}'), posted);
  }

  @Test
  void solrsErrorLoadingAClassIsExplained() throws IOException {
    answers.put("/books/config", ABSENT);
    register("solr-clir:", Part.ALL);
    assertSays("so the jar is missing");
    assertTrue(report.hasErrors());
  }

  @Test
  void differentVersionsAreAnError() throws IOException {
    answers.put("/one/admin/mbeans", beans("Cross-language query parser, version 0.2.0"));
    answers.put("/two/admin/mbeans", answers.get("/one/admin/mbeans"));
    JarCheck jar = new JarCheck(target, Cluster.find(target, report), report);
    jar.compareVersions("clir", "");
    assertFalse(report.hasErrors());
    answers.put("/two/admin/mbeans", beans("Cross-language query parser"));
    jar.compareVersions("clir", "");
    assertSays(
        "error the nodes have different jars: n2 with release 0.1.0, which reports no version; n1 with version 0.2.0");
  }

  @Test
  void aDamagedLayerGetsItsFix() {
    answers.put("/books/clir/lexicon", error("the layer is damaged"));
    new DictionaryCheck(target, "/clir/lexicon", report).run();
    assertSays(
        "error the dictionary's user layer is damaged",
        "?layer=user&action=replace",
        "action=clear");
  }

  @ParameterizedTest
  @CsvSource({
    "9.4.0, 17, true, ok",
    "9.10.1, 21, true, ok",
    "9.11.0, 21, true, warning",
    "9.3.0, 17, false, error",
    "10.4.0, 21, false, error",
    "9.8.1, 11, false, error",
    "8.11.2, 1.8, false, error"
  })
  void judgesTheVersionsOfSolrAndJava(String solr, String java, boolean runs, String level)
      throws IOException {
    Node node = new Node("n1", List.of("one"), new ObjectMapper().readTree(system(solr, java)));
    assertEquals(runs, PlatformCheck.run(node, report));
    assertSays(level + " n1");
  }
}
