package org.solrclir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.AbstractHandler;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.solrclir.cli.internal.remote.RemoteCollection;
import org.solrclir.cli.internal.remote.SolrDocs;
import org.solrclir.cli.internal.server.DemoServer;
import org.solrclir.cli.internal.server.Indexer;
import org.solrclir.cli.internal.server.SolrHome;
import org.solrclir.internal.formats.Doc;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import picocli.CommandLine;

/** Files, a real Solr, and a mock of SearXNG on this machine. */
class TextSourcesTest {
  private static final String NOTHING = "{\"results\":[]}";

  private static final String ENGINES_FAILED =
      "{\"results\":[],\"unresponsive_engines\":[[\"google\",\"CAPTCHA\"]]}";

  @TempDir Path folder;
  private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
  private final List<Asked> asked = new CopyOnWriteArrayList<>();
  private Server mock;
  private String url;

  /** A status of 0 sends its body, if it has one, and never finishes. */
  private record Reply(int status, String body, String... header) {}

  private record Asked(String request, String authorization, long nanos) {}

  @CommandLine.Command
  private static final class Host {
    @CommandLine.Mixin TextSources sources;
    @CommandLine.Mixin SearchOptions search;
  }

  @BeforeEach
  void startMock() throws Exception {
    mock = new Server(new InetSocketAddress("127.0.0.1", 0));
    mock.setHandler(
        new AbstractHandler() {
          @Override
          public void handle(
              String path, Request base, HttpServletRequest in, HttpServletResponse out)
              throws IOException {
            base.setHandled(true);
            String request = path + "?" + URLDecoder.decode(in.getQueryString(), UTF_8);
            asked.add(new Asked(request, in.getHeader("Authorization"), System.nanoTime()));
            Reply reply = replies.isEmpty() ? new Reply(200, NOTHING) : replies.remove();
            if (reply.status() == 0) {
              in.startAsync();
              if (!reply.body().isEmpty()) {
                out.getOutputStream().write(reply.body().getBytes(UTF_8));
                out.flushBuffer();
              }
              return;
            }
            out.setStatus(reply.status());
            if (reply.header().length > 0) {
              out.setHeader(reply.header()[0], reply.header()[1]);
            }
            out.getOutputStream().write(reply.body().getBytes(UTF_8));
          }
        });
    mock.start();
    url = mock.getURI().toString();
  }

  @AfterEach
  void stopMock() throws Exception {
    mock.stop();
  }

  private static DocSource open(List<String> terms, String... args) throws IOException {
    Host host = new Host();
    new CommandLine(host).setErr(new PrintWriter(new StringWriter())).parseArgs(args);
    List<DocSource> sources = new ArrayList<>(host.sources.list());
    host.search.search(terms, host.sources.timeout()).ifPresent(sources::add);
    return DocSource.concat(sources);
  }

  private static List<Doc> read(DocSource source) throws IOException {
    List<Doc> docs = new ArrayList<>();
    source.forEach(docs::add);
    return docs;
  }

  private DocSource search(String term) throws IOException {
    return open(
        List.of(term),
        "--searxng",
        url,
        "--searxng-lang=zh-TW",
        "--searxng-pause=0.05",
        "--timeout=1");
  }

  private static Reply result(String id) {
    return new Reply(
        200, "{\"results\":[{\"url\":\"" + id + "\",\"title\":null,\"content\":\"快取 (cache)\"}]}");
  }

  private static void assertFails(String cause, Executable work) {
    String message = assertThrows(Exception.class, work).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void filesKeepTheirRegionsAndTheirIdsApart() throws IOException {
    Path json =
        Files.writeString(folder.resolve("a.jsonl"), "{\"id\":1,\"region\":\"tw\",\"text\":\"甲\"}");
    Path table =
        Files.writeString(folder.resolve("b.csv"), "id,region,text\n1,Europe,乙\n1,zh_HK,丙");
    assertEquals(
        List.of(
            new Doc("a.jsonl:1", "", "甲", Region.TW),
            new Doc("b.csv:1", "", "乙"),
            new Doc("b.csv:1", "", "丙", Region.HK)),
        read(open(List.of(), json.toString(), table.toString())));
  }

  @Test
  void mistakesAreRefusedBeforeAnyRequest() {
    assertTrue(Outcome.of("mine").err().contains("name a file"));
    assertFails("--solr-rows needs --solr", () -> open(List.of(), "--solr-rows=5"));
    assertFails("missing.txt", () -> open(List.of("a"), "missing.txt", "--searxng", url));
    assertFails("needs --terms", () -> open(List.of(), "--searxng", url));
    assertFails("from 1 to 50", () -> open(List.of("a"), "--searxng", url, "--searxng-pages=0"));
    assertFails("no password", () -> open(List.of(), "--solr", url.replace("//", "//me:pw@")));
    assertFails("http[s]", () -> open(List.of(), "--solr", folder.toUri().toString()));
    assertEquals(List.of(), asked);
  }

  @Test
  void aSearchPagesPolitelyUntilNothingIsNewAndOnlyOnce() throws IOException {
    replies.addAll(List.of(result("a"), result("a"), result("b")));
    DocSource found = search("web !cache&");
    assertEquals(List.of(new Doc("a", "", "快取 (cache)", Region.TW)), read(found));
    assertEquals(1, found.count());
    assertEquals(2, asked.size());
    for (String part :
        List.of("/search?", "q=\"web cache&\"", "format=json", "language=zh-TW", "pageno=2")) {
      assertTrue(asked.get(1).request().contains(part), asked.get(1).request());
    }
    assertTrue(asked.get(1).nanos() - asked.get(0).nanos() >= 49_000_000);
  }

  @Test
  void aSearchStopsAtItsLastPageAndMayFindNothing() throws IOException {
    assertEquals(0, search("cache").count());
    replies.addAll(List.of(result("a"), result("b"), result("c"), result("d")));
    assertEquals(3, search("cache").count());
  }

  @Test
  void aSearchWaitsAsLongAsItIsToldAndThenGivesUp() throws IOException {
    replies.addAll(List.of(new Reply(429, "", "Retry-After", "1"), result("a")));
    assertEquals(1, search("cache").count());
    assertTrue(asked.get(1).nanos() - asked.get(0).nanos() >= 990_000_000);
    replies.add(new Reply(429, "", "Retry-After", "86400"));
    assertFails("too many requests", () -> search("cache"));
    asked.clear();
    for (int i = 0; i < 5; i++) {
      replies.add(new Reply(429, "", "Retry-After", "Thu, 01 Jan 2015 00:00:00 GMT"));
    }
    assertFails("too many requests", () -> search("cache"));
    assertEquals(4, asked.size());
  }

  @Test
  void aBadAnswerIsNamed() {
    Map.of(
            "search.formats",
            new Reply(403, "Forbidden"),
            "no SearXNG results",
            new Reply(200, "<html>"),
            "HTTP 400: Invalid value",
            new Reply(400, "{\"error\":\"Invalid value for language\"}"),
            "google (CAPTCHA)",
            new Reply(200, ENGINES_FAILED),
            "pass_ip",
            new Reply(302, "", "Location", url + "search?q=moved"),
            "limit of 4 MB",
            new Reply(200, " ".repeat(5 << 20)),
            "within 1 s",
            new Reply(0, ""),
            "no whole answer",
            new Reply(0, "{\"results\":"))
        .forEach(
            (cause, reply) -> {
              replies.add(reply);
              assertFails(cause, () -> search("cache"));
            });
  }

  @Test
  void whatASearchFoundBeforeAFaultIsMined() throws IOException {
    replies.addAll(List.of(result("a"), new Reply(200, ENGINES_FAILED), new Reply(500, "")));
    Path terms = Files.writeString(folder.resolve("terms"), "cache\n!!\nqueue\nstack\n");
    Outcome outcome =
        Outcome.of(
            "mine",
            "--terms",
            terms,
            "--searxng",
            url,
            "--searxng-lang=zh-TW",
            "--searxng-pause=0");
    assertEquals(1, outcome.status());
    assertTrue(outcome.out().contains("快取\tcache"), outcome.out());
    assertTrue(outcome.err().contains("stopped at 'queue'"), outcome.err());
    assertTrue(outcome.err().contains("google (CAPTCHA)"), outcome.err());
    assertEquals(3, asked.size());
  }

  private static Reply page(String docs, String next) {
    return new Reply(
        200, "{\"response\":{\"docs\":[" + docs + "]},\"nextCursorMark\":\"" + next + "\"}");
  }

  @Test
  void aCursorEndsOnlyWhenItStandsStill() throws IOException {
    replies.addAll(
        List.of(page("", "A+/="), page("{\"id\":1,\"text\":\"a\"}", "B"), page("", "B")));
    assertEquals(List.of(new Doc("1", "", "a")), read(open(List.of(), "--solr", url)));
    assertTrue(asked.get(1).request().contains("cursorMark=A+/="), asked.get(1).request());
  }

  @Test
  void partOfAPageIsRefused() throws IOException {
    for (String partial : List.of("true", "\"omitted\"")) {
      replies.add(new Reply(200, "{\"responseHeader\":{\"partialResults\":" + partial + "}}"));
      assertFails("only part of a page", open(List.of(), "--solr", url)::count);
    }
  }

  @Test
  void solrGetsTheCredentialsOfTheEnvironment() {
    SolrDocs.Selection all = new SolrDocs.Selection("*:*", "id", List.of(), 10);
    for (var environment :
        List.of(Map.of(RemoteCollection.BASIC_AUTH, "a:b"), Map.of(RemoteCollection.TOKEN, "t"))) {
      replies.add(new Reply(401, ""));
      assertFails(
          RemoteCollection.BASIC_AUTH,
          new SolrDocs(new RemoteCollection(url, Duration.ofSeconds(5), environment), all)::count);
    }
    assertEquals(
        List.of("Basic YTpi", "Bearer t"), asked.stream().map(Asked::authorization).toList());
  }

  @Test
  void aSolrCollectionIsReadPageByPage() throws Exception {
    StringBuilder table = new StringBuilder("id,title,text\n");
    for (int i = 0; i < 5; i++) {
      table.append(i + ",题" + i + ",文" + i + "\n");
    }
    Path docs = Files.writeString(folder.resolve("docs.csv"), table);
    try (DemoServer solr = new DemoServer(0)) {
      // Each of these defaults would break a cursor.
      Files.writeString(
          Files.createDirectories(folder.resolve("home/demo/conf")).resolve("configoverlay.json"),
          """
          {"requestHandler": {"/select": {"name": "/select", "class": "solr.SearchHandler",
            "defaults": {"df": "text", "start": 1, "group": true, "group.field": "id"}}}}
          """);
      solr.start(new SolrHome(folder.resolve("home"), Language.ENGLISH, 1));
      Indexer.of(docs).index(solr.client(), new PrintWriter(new StringWriter()));
      DocSource all = open(List.of(), "--solr", solr.url(), "--solr-rows=2");
      assertEquals(List.of("0", "1", "2", "3", "4"), read(all).stream().map(Doc::id).toList());
      assertEquals(new Doc("4", "", "题4\n\n文4"), read(all).get(4));
      assertEquals(
          List.of(new Doc("3", "", "文3")),
          read(
              open(
                  List.of(),
                  "--solr",
                  solr.url() + "/",
                  "--solr-field=text",
                  "--solr-query=id:3")));
      assertFails(
          "no document has stored text in body",
          open(List.of(), "--solr", solr.url(), "--solr-field=body")::count);
      assertFails(
          "undefined field", open(List.of(), "--solr", solr.url(), "--solr-query=no:1")::count);
      assertFails("name a collection", open(List.of(), "--solr", solr.url() + "x")::count);
    }
  }
}
