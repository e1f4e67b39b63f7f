package org.solrclir.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Follows docs/installing.md on an index that was there before the plugin. */
@EnabledIfSystemProperty(named = "clir.slow", matches = "true")
class InstallIT {
  private static final String JSON = "application/json";
  private static final String DOCUMENTS =
      """
      [{"id": "svd", "body": "The singular value decomposition of a matrix"},
       {"id": "bank", "body": "The central bank raised interest rates"},
       {"id": "river", "body": "Floods along the river"},
       {"id": "name", "body": "An interview with Kowalski"},
       {"id": "jargon", "body": "How to frobnicate"}]
      """;

  /** As defaults, since Solr does not pass a request's own processors on to other replicas. */
  private static final String USE_PROCESSORS =
      """
      {"add-initparams": {"name": "clir", "path": "/update/**",
         "defaults": {"post-processor": "clir-mining,clir-triples"}}}
      """;

  private static final String NAME_A_LEXICON =
      """
      {"update-queryparser":
         {"name": "clir", "class": "solr-clir:org.solrclir.solr.ClirQParserPlugin", "lexicon": "terms.tsv"}}
      """;

  private static final String MIXED_DOCUMENTS =
      """
      [{"id": "mixed", "body": "我们使用星河网关（zorblat gateway）。"},
       {"id": "svd", "body": "The engineers decomposed a large matrix"},
       {"id": "bank", "body": "The central bank raised interest rates"},
       {"id": "name", "body": "Kowalski wrote a long book"},
       {"id": "jargon", "body": "Children frobnicate small widgets"}]
      """;

  private static final String NAME_A_SERVER =
      """
      {"add-transformer": {"name": "served", "class": "org.solrclir.solr.TranslateTransformerFactory",
         "libretranslate": "http://127.0.0.1:PORT", "timeoutMs": 60000}}
      """;

  private static final String ADD_A_CHINESE_FIELD =
      """
      {"add-field-type": {"name": "chinese", "class": "solr.TextField", "analyzer": {"tokenizer":
         {"class": "solr-clir:org.solrclir.segment.ChineseTokenizerFactory",
          "version": "2", "lexicon": "terms.tsv", "pin": "9d088dba"}}},
       "add-field": {"name": "chinese", "type": "chinese"}}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void theJarInLibSearchesAnExistingIndex(Release release) throws Exception {
    try (PlainSolr solr = new PlainSolr(release, folder)) {
      solr.addToLib(Build.PLUGIN);
      Http books = solr.startStandalone();
      index(books);
      assertEquals(1, check(books));
      assertEquals(0, check(books, "--register"));
      assertWorks(books, solr);
      assertAServerTranslates(books);
      assertTheConfigsetsLoad(solr);
    }
  }

  @ParameterizedTest
  @EnumSource
  void thePackageSearchesAnExistingCollection(Release release) throws Exception {
    try (PlainSolr solr = new PlainSolr(release, folder)) {
      Http books = solr.startCloud();
      index(books);
      new PackageRepository(folder.resolve("repository")).installInto(solr);
      solr.runPackageTool("deploy", "solr-clir", "-y", "-collections", PlainSolr.COLLECTION);
      books.post("/config", JSON, NAME_A_LEXICON);
      awaitHit(books, "泽塔", "river");
      assertWorks(books, solr);
      assertEquals(0, check(books));
      assertTheTokenizerReadsItsLexicon(books);

      solr.runPackageTool("undeploy", "solr-clir", "-collections", PlainSolr.COLLECTION);
      assertFalse(books.get("/config/overlay").toString().contains("solrclir"), solr.log());
    }
  }

  /** Runs the command that the zip has, and returns its exit code. */
  private int check(Http books, String... flags) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Build.HOME.resolve("cli/target")
                    + "/*"
                    + File.pathSeparator
                    + Build.HOME.resolve("cli/target/lib")
                    + "/*",
                "org.solrclir.cli.Clir",
                "check",
                "--solr",
                books.url()));
    command.addAll(List.of(flags));
    Path output = folder.resolve("check.txt");
    int status =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start()
            .waitFor();
    assertTrue(Files.readString(output).startsWith("ok"), Files.readString(output));
    return status;
  }

  private static void assertTheConfigsetsLoad(PlainSolr solr) throws Exception {
    Http english = solr.createCore(Build.HOME.resolve("configsets/english"));
    english.post("/update?commit=true", JSON, "[{\"id\": \"a\", \"text\": \"The rivers\"}]");
    assertEquals(1, hits(english, "defType=clir&q=" + Http.encode("河流")));
    assertEquals(0, hits(english, "q=text:the"));

    Http chinese = solr.createCore(Build.HOME.resolve("configsets/chinese"));
    chinese.post("/update?commit=true", JSON, "[{\"id\": \"a\", \"text\": \"北京師範大學\"}]");
    assertEquals(1, hits(chinese, "defType=clir&q=university"));
  }

  private static void assertTheTokenizerReadsItsLexicon(Http books) throws Exception {
    books.post("/schema", JSON, ADD_A_CHINESE_FIELD);
    JsonNode analysis =
        books.get(
            "/analysis/field?analysis.fieldname=chinese&analysis.fieldvalue=" + Http.encode("泽塔"));
    assertEquals(List.of("泽塔"), analysis.get("analysis").findValuesAsText("text"));
  }

  private static int hits(Http core, String parameters) throws Exception {
    return core.get("/select?" + parameters).at("/response/numFound").asInt(-1);
  }

  private static void index(Http books) throws Exception {
    books.post("/update?commit=true", JSON, DOCUMENTS);
    assertNotEquals(200, books.status("/select?defType=clir&qf=body&q=matrix"));
  }

  private static void assertWorks(Http books, PlainSolr solr) throws Exception {
    assertEquals("svd", bestHit(books, "奇异值分解"));
    assertEquals("bank", bestHit(books, "中央銀行的利率"));
    assertEquals("name", bestHit(books, "科瓦尔斯基"));
    assertEquals("river", bestHit(books, "(洪水 OR 矩阵) -\"奇异值\""));

    JsonNode translation = books.get("/clir/translate?qf=body&q=" + Http.encode("矩阵"));
    assertEquals("matrix", translation.at("/clir/segments/0/candidates/0/text").asText());

    JsonNode suggested = books.get("/clir/suggest?qf=body&fq=*:*&q=" + Http.encode("矩"));
    assertEquals("矩阵", suggested.at("/suggestions/0/text").asText());

    String fields = Http.encode("zh:[clir.translate f=body hl=true]");
    JsonNode hits = books.get("/select?q=body:river&fl=" + fields);
    assertTrue(hits.at("/response/docs/0/zh/0").asText().contains("<em>"), hits.toString());

    assertEquals(200, books.status("/clir/ui"));
    assertEquals(200, books.status("/clir/ui?file=main.js"));
    assertEquals("body", books.get("/clir/ui?file=settings").at("/settings/text").asText());

    assertEquals("", bestHit(books, "茶壶"));
    books.post("/clir/lexicon", "text/plain; charset=utf-8", "茶壶\tfrobnicate\n");
    assertTrue(books.get("/clir/lexicon?wt=json").toString().contains("frobnicate"));
    awaitHit(books, "茶壶", "jargon");

    assertProcessorsWork(books);

    // A fault on a background thread fails no request.
    String log = solr.log();
    assertFalse(log.contains("\tat org.solrclir."), log);
  }

  /** The HTTP client is Solr's, so it must link in each release and keep to the security policy. */
  private static void assertAServerTranslates(Http books) throws Exception {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/translate",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write("{\"translatedText\": [\"沿河洪水\"]}".getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    try {
      books.post(
          "/config", JSON, NAME_A_SERVER.replace("PORT", "" + server.getAddress().getPort()));
      JsonNode hits = books.get("/select?q=id:river&fl=" + Http.encode("zh:[served f=body]"));
      assertEquals("沿河洪水", hits.at("/response/docs/0/zh").asText(), hits.toString());
    } finally {
      server.stop(0);
    }
  }

  private static void assertProcessorsWork(Http books) throws Exception {
    books.post("/config", JSON, USE_PROCESSORS);
    books.post("/update?commit=true", JSON, MIXED_DOCUMENTS);
    JsonNode mined = books.get("/clir/lexicon?layer=mined");
    assertEquals(List.of("zorblat gateway"), mined.findValuesAsText("english"));
    JsonNode parsed = books.get("/select?q=clir_triples:*&fq=-id:mixed");
    assertEquals(4, parsed.at("/response/numFound").asInt(), parsed.toString());
    books.post("/config", JSON, "{\"delete-initparams\": \"clir\"}");
  }

  /** Other cores hear of a change to the dictionary a moment after it is acknowledged. */
  private static void awaitHit(Http books, String query, String id) throws Exception {
    Instant deadline = Instant.now().plusSeconds(30);
    while (!bestHit(books, query).equals(id) && Instant.now().isBefore(deadline)) {
      Thread.sleep(100);
    }
    assertEquals(id, bestHit(books, query));
  }

  private static String bestHit(Http books, String query) throws Exception {
    return books
        .get("/select?defType=clir&qf=body&pf=body&q=" + Http.encode(query))
        .at("/response/docs/0/id")
        .asText();
  }
}
