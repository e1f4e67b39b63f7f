package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.solrclir.solr.TranslatorMock.completion;
import static org.solrclir.solr.TranslatorMock.error;

import com.codahale.metrics.Counting;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.request.GenericSolrRequest;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.util.LogListener;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.solr.TranslatorMock.Asked;
import org.solrclir.solr.TranslatorMock.Response;
import org.solrclir.solr.internal.hits.ServerTranslator;

/** Hits translated by LibreTranslate or a chat model, and by the gist when those fail. */
class TranslationServerTest {
  private static final String KEY = "sk-4f9a-test";
  private static final String KEY_PROPERTY = "clir.password.mock";

  /** A transformer on each line. Each has its own cache, and its own record of faults. */
  private static final String TRANSFORMERS =
      """
      libre libretranslate=URL cacheMB=0 keyName=mock
      chat llm=URL model=m cacheMB=0 keyName=mock
      cached libretranslate=URL
      small libretranslate=URL cacheMB=0 batchTexts=4 maxSearchChars=70
      slow libretranslate=URL timeoutMs=200
      hurried libretranslate=URL
      thrifty libretranslate=URL maxRequestChars=20
      flaky libretranslate=URL cacheMB=0 pauseMs=0
      limited libretranslate=URL pauseMs=0
      denied llm=URL model=m keyName=mock
      moved libretranslate=URL
      huge libretranslate=URL
      other libretranslate=URL
      """;

  private static TranslatorMock mock;
  private static TestCore core;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    System.setProperty(KEY_PROPERTY, KEY);
    mock = new TranslatorMock();
    StringBuilder xml = new StringBuilder();
    for (String line : TRANSFORMERS.replace("URL", mock.url()).split("\n")) {
      String[] parts = line.split(" ", 2);
      String settings = parts[1].contains("timeoutMs") ? parts[1] : parts[1] + " timeoutMs=60000";
      xml.append("<transformer class='org.solrclir.solr.TranslateTransformerFactory' name='")
          .append(parts[0] + "'>" + settings.replaceAll("(\\w+)=(\\S+)", "<str name='$1'>$2</str>"))
          .append("</transformer>");
    }
    core = new TestCore(home, config -> config.replace("</config>", xml + "</config>"));
    for (int i = 0; i < 10; i++) {
      core.add("d" + i, "A panda ate " + i, "title", "Forest " + i);
    }
    core.add("chinese", "熊貓在森林裡");
    SolrInputDocument many = new SolrInputDocument("id", "many");
    many.setField("notes_many", List.of("water", "2024", "computer"));
    core.solr.add(many);
    core.solr.commit();
  }

  @AfterAll
  static void stop() throws Exception {
    core.close();
    mock.close();
    System.clearProperty(KEY_PROPERTY);
  }

  @BeforeEach
  void answerWell() {
    mock.answer(asked -> asked.reply(text -> "译" + text));
  }

  private static List<SolrDocument> hits(String query, String fields, String... more) {
    String[] params = {"defType", "lucene", "sort", "id asc", "fl", "clir_fallback," + fields};
    return core.search(query, Stream.of(params, more).flatMap(Stream::of).toArray(String[]::new))
        .response()
        .getResults();
  }

  private static SolrDocument title(String transformer) {
    return hits("id:d0", "t:[" + transformer + " f=title]").get(0);
  }

  private static void assertGist(String cause, SolrDocument hit) {
    assertEquals(List.of("t:" + cause), hit.get("clir_fallback"));
    assertTrue(hit.get("t").toString().contains("森林"), hit.toString());
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (Instant end = Instant.now().plusSeconds(30); !condition.getAsBoolean(); Thread.sleep(10)) {
      assertTrue(Instant.now().isBefore(end), "it never happened");
    }
  }

  private static long count(String metric) {
    try (SolrCore test = core.solr.getCoreContainer().getCore("test")) {
      Object found =
          test.getCoreMetricManager().getRegistry().getMetrics().get("QUERY.clir.server." + metric);
      return found instanceof Counting counting ? counting.getCount() : 0;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"libre", "chat"})
  void aPageOfTitlesAndSnippetsIsOneRequest(String server) {
    List<SolrDocument> hits =
        hits("text:panda", "t:[X f=title],s:[X f=text hl=true]".replace("X", server));
    for (int i = 0; i < 10; i++) {
      assertEquals(
          Map.of("t", "译Forest " + i, "s", List.of("译A <em>panda</em> ate " + i)),
          Map.copyOf(hits.get(i)));
    }
    assertEquals(List.of(20), mock.asked.stream().map(asked -> asked.texts().size()).toList());
  }

  @Test
  void groupsShareARequestAndARealTimeGetHasItsOwn() throws Exception {
    hits("text:panda", "t:[libre f=title]", "group", "true", "group.field", "id");
    assertEquals(List.of(10), mock.asked.stream().map(asked -> asked.texts().size()).toList());
    assertEquals(
        "译Forest 1", core.solr.getById("d1", Found.params("fl", "t:[libre f=title]")).get("t"));
  }

  @Test
  void namesTheLanguagesAndSendsTheKeyAsEachApiWants() {
    hits("id:d0", "t:[libre f=title region=HK]");
    hits("id:chinese", "t:[libre f=text region=TW]");
    hits("id:d0", "t:[chat f=title region=TW]");
    hits("id:chinese", "t:[libre f=text to=zh]");
    String libre = "{'source':%s,'format':'text','q':['%t'],'api_key':'" + KEY + "'}";
    assertEquals(
        List.of(
            libre.replace("%s", "'en','target':'zt'").replace("%t", "Forest 0"),
            libre.replace("%s", "'zh','target':'en'").replace("%t", "熊猫在森林里")),
        mock.asked.stream().limit(2).map(a -> a.body().toString().replace('"', '\'')).toList());
    Asked chat = mock.asked.get(2);
    assertEquals("Bearer " + KEY, chat.authorization());
    assertEquals("m", chat.body().path("model").asText());
    assertTrue(chat.body().at("/messages/0/content").asText().contains("Taiwan"));
    assertEquals(3, mock.asked.size());
  }

  @Test
  void markupInAReplyStaysTextAndTheMatchIsFoundInIt() {
    mock.answer(asked -> asked.reply(text -> "<em>一只</em>熊猫\u001B<img src=\"x\">"));
    assertEquals(
        List.of("&lt;em&gt;一只&lt;/em&gt;<em>熊猫</em>&lt;img src=&quot;x&quot;&gt;"),
        hits("text:panda", "s:[libre f=text hl=true]").get(0).get("s"));
  }

  @Test
  void cachesTranslationsButNoFallback() {
    long cacheHits = count("cacheHits");
    long fallbacks = count("fallbacks");
    mock.answer(asked -> asked.reply(text -> text.equals("water") ? "水水" : null));
    SolrDocument hit = hits("id:many", "t:[cached f=notes_many]").get(0);
    assertEquals(List.of("水水", "2024"), List.copyOf(hit.getFieldValues("t")).subList(0, 2));
    assertEquals(List.of("t[2]:failed"), hit.get("clir_fallback"));

    answerWell();
    hit = hits("id:many", "t:[cached f=notes_many]").get(0);
    assertEquals(Map.of("t", List.of("水水", "2024", "译computer")), Map.copyOf(hit));
    assertEquals(Map.of("0", "computer"), mock.asked.get(0).texts());
    assertEquals(
        List.of(cacheHits + 1, fallbacks + 1), List.of(count("cacheHits"), count("fallbacks")));
  }

  @Test
  void keepsToTheLimitsOfABatchAndOfASearch() {
    List<SolrDocument> hits = hits("text:panda", "t:[small f=title]");
    assertEquals(List.of(4, 4), mock.asked.stream().map(asked -> asked.texts().size()).toList());
    assertEquals("译Forest 7", hits.get(7).get("t"));
    assertGist("limit", hits.get(8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sorry.",
        "{\"1\": \"林",
        "{\"2\": \"林\"}",
        "{\"1\": [1]}",
        "{\"1\": \"" + KEY + "\"}"
      })
  void aModelsBadReplyCostsOnlyItsTexts(String reply) {
    mock.answer(asked -> completion(reply));
    assertGist("failed", title("chat"));
    mock.answer(
        asked -> completion("<think>{\"1\": \"no\"}</think>\n```json\n{\"1\": \"林\"}\n```"));
    assertEquals("林", title("chat").get("t"));
    mock.answer(asked -> completion("<think>a draft, cut off: {\"1\": \"林\"}"));
    assertGist("failed", title("chat"));
    mock.answer(asked -> completion("{\"1\": \"林</think>\"}"));
    assertEquals("林</think>", title("chat").get("t"));
  }

  @Test
  void libreTranslatesBadReplyCostsOnlyItsTexts() {
    for (Response reply :
        List.of(
            error(400, "zt is not supported"),
            new Response(200, "{\"translatedText\": [\"一\", \"二\"]}"),
            new Response(200, "{\"translatedText\": [\"" + "林".repeat(500) + "\"]}"))) {
      mock.answer(asked -> reply);
      assertGist("failed", title("libre"));
    }
  }

  @Test
  void aServerThatIsOutOfOrderIsLeftAlone() {
    Map.of(
            "limited", error(429, "Slowdown: 20 per 1 minute", "Retry-After", "60"),
            "moved", new Response(307, "", "Location", mock.url() + "translate"),
            "huge", new Response(200, "{\"translatedText\": [\"林\"]}" + " ".repeat(5 << 20)),
            "other", new Response(200, "<html>"))
        .forEach(
            (transformer, reply) -> {
              mock.answer(asked -> reply);
              assertGist("failed", title(transformer));
              assertGist("paused", title(transformer));
              assertEquals(1, mock.asked.size(), transformer);
            });
  }

  @Test
  void onlyOneSearchWaitsForAHangingServerAndItsLateAnswerIsKept() throws Exception {
    CompletableFuture<String> answer = new CompletableFuture<>();
    mock.answer(asked -> asked.reply(text -> answer.join()));
    long finished;
    try {
      hits("text:panda", "t:[slow f=title]").forEach(hit -> assertGist("late", hit));
      assertGist("paused", title("slow"));
      await(() -> !mock.asked.isEmpty());
      finished = count("requests");
    } finally {
      answer.complete("迟");
    }
    // A search that misses the cache just before the answer comes would ask again.
    await(() -> count("requests") > finished);
    assertEquals("迟", title("slow").get("t"));
    assertEquals(1, mock.asked.size());
  }

  @Test
  void timeAllowedEndsTheWaitButPausesNothing() throws Exception {
    CompletableFuture<String> answer = new CompletableFuture<>();
    mock.answer(asked -> asked.reply(text -> text.equals("Forest") ? answer.join() : "林"));
    try (ClockedRequest request = new ClockedRequest(core, () -> 0, "timeAllowed", "20")) {
      assertGist("late", request.translate("hurried", "Forest"));
      assertEquals("林", title("hurried").get("t"));
    } finally {
      answer.complete("迟");
    }
  }

  @Test
  void hitsBeyondTheBudgetAreNotSent() {
    List<SolrDocument> hits = hits("text:panda", "t:[thrifty f=title]");
    assertEquals("译Forest 2", hits.get(2).get("t"));
    assertEquals(List.of("t:budget"), hits.get(3).get("clir_fallback"));
    assertEquals(List.of(3), mock.asked.stream().map(asked -> asked.texts().size()).toList());
  }

  @Test
  void aProbeFindsThatTheServerIsBack() throws Exception {
    mock.answer(asked -> error(500, "Cannot translate text"));
    assertGist("failed", title("flaky"));
    answerWell();
    assertGist("paused", title("flaky"));
    await(() -> title("flaky").get("t").equals("译Forest 0"));
    assertNull(title("flaky").get("clir_fallback"));
  }

  @Test
  void theKeyShowsNowhere() throws Exception {
    mock.answer(asked -> error(401, "Incorrect API key provided: " + KEY));
    try (LogListener log = LogListener.warn(ServerTranslator.class)) {
      assertGist("failed", title("denied"));
      String line = log.pollMessage();
      assertTrue(line.contains("provided: ***") && line.contains("CLIR_KEY_MOCK"), line);
    }
    Map<String, String> pagesAndWhatTheyShow =
        Map.of(
            "/config",
            "keyName",
            "/admin/metrics",
            "QUERY.clir.server.errors",
            "/admin/info/properties",
            KEY_PROPERTY);
    for (String path : pagesAndWhatTheyShow.keySet()) {
      String shown =
          core.solr
              .request(new GenericSolrRequest(SolrRequest.METHOD.GET, path, Found.params()))
              .toString();
      assertTrue(shown.contains(pagesAndWhatTheyShow.get(path)), path);
      assertFalse(shown.contains(KEY), path);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          libretranslate=URL apiKey=x|no setting 'apiKey'
          libretranslate=URL model=m|no setting 'model'
          timeoutMs=5|no setting 'timeoutMs'
          llm=URL|needs a model
          llm=URL libretranslate=URL|not both
          libretranslate=URL translator=my.Own|not both
          libretranslate=URL timeoutMs=0|from 1 to
          libretranslate=localhost:5000|http[s]://HOST
          libretranslate=http://me:secret@localhost|no password
          libretranslate=URL keyName=sk-4f9a|never the key
          libretranslate=URL keyName=absent|CLIR_KEY_ABSENT
          translator=my.Own settings=x|named values
          """)
  void refusesBadSettingsAtLoad(String settings, String cause) {
    NamedList<String> args = new NamedList<>();
    for (String setting : settings.replace("URL", mock.url()).split(" ")) {
      args.add(setting.split("=")[0], setting.split("=")[1]);
    }
    Found.assertRefused(cause, () -> new TranslateTransformerFactory().init(args));
  }
}
