package org.solrclir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.solrclir.cli.ChatMock.completion;
import static org.solrclir.cli.ChatMock.error;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.solr.internal.remote.ApiKey;
import org.solrclir.solr.internal.remote.ChatServer;

class AdaptByModelTest {
  private static final Map<String, String> NAMES =
      Map.of("Vorlix", "沃翎仕", "Quenzo", "昆卓", "Brimsk", "柏霖仕", "Daltrey", "达翠", "Zuvo", "祖沃");

  @TempDir Path folder;
  private ChatMock mock;
  private Path docs;
  private Path answers;

  @BeforeEach
  void start() throws Exception {
    mock = new ChatMock();
    mock.answer(terms -> completion(lines(terms), "stop"));
    answers = folder.resolve("answers.jsonl");
    docs =
        Files.writeString(
            folder.resolve("1.txt"),
            "Vorlix, Quenzo, Brimsk, Daltrey" + ", 1".repeat(60) + ", 31415926");
  }

  @AfterEach
  void stop() throws Exception {
    mock.stop();
  }

  private static String lines(List<String> terms) {
    return terms.stream()
        .map(term -> "{\"term\":\"" + term + "\",\"CN\":[\"" + NAMES.get(term) + "\"]}")
        .collect(Collectors.joining("\n"));
  }

  private Outcome adapt(Object... options) {
    Stream<Object> common =
        Stream.of("adapt", "--docs", docs, "--llm", mock.url(), "--model=m", "--answers", answers);
    return Outcome.of(Stream.concat(common, Stream.of(options)).toArray());
  }

  private static Set<String> chinese(Outcome outcome) throws IOException {
    assertEquals(0, outcome.status(), outcome.err());
    return LexiconFile.read(new BufferedReader(new StringReader(outcome.out())), "out").stream()
        .map(LexiconRow::chinese)
        .collect(Collectors.toSet());
  }

  private static void assertWhole(Outcome outcome) throws IOException {
    assertEquals(Set.of("沃翎仕", "昆卓", "柏霖仕", "达翠"), chinese(outcome));
  }

  private List<String> askedTerms() {
    return mock.asked().stream().flatMap(asked -> asked.terms().stream()).toList();
  }

  @Test
  void aDryRunPrintsExactlyWhatARunSends() throws IOException {
    Outcome dry = adapt("--dry-run", "--llm-batch=3");
    assertTrue(dry.err().contains("Would send 4 terms"), dry.err());
    assertEquals(List.of(), mock.asked());
    assertFalse(Files.exists(answers));

    Outcome real = adapt("--llm-batch=3");
    assertWhole(real);
    assertTrue(real.out().contains("沃翎仕\tVorlix\t0.8\t\tmodel-written by m"), real.out());
    assertEquals(
        dry.out().lines().toList(), mock.asked().stream().map(ChatMock.Asked::body).toList());
    assertEquals("/v1/chat/completions", mock.asked().get(0).path());
    assertFalse(dry.out().contains("31415926"), "only the text near a term is sent");
  }

  @Test
  void resumesAfterAFaultAndLaterAsksOnlyAboutNewTerms() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    mock.answer(
        terms ->
            requests.incrementAndGet() == 1
                ? completion(lines(terms), "stop")
                : error(429, "insufficient_quota", "You exceeded your quota"));
    Outcome stopped = adapt("--llm-batch=3");
    assertEquals(List.of(1, "", 2), List.of(stopped.status(), stopped.out(), requests.get()));
    assertTrue(stopped.err().contains("HTTP 429: You exceeded your quota"), stopped.err());

    byte[] line = "\n{\"CN\":[\"沃".getBytes(UTF_8);
    Files.write(answers, Arrays.copyOf(line, line.length - 1), StandardOpenOption.APPEND);
    mock.answer(terms -> completion(lines(terms), "stop"));
    assertWhole(adapt());
    assertEquals(1, askedTerms().size());

    Files.writeString(docs, ", Zuvo", StandardOpenOption.APPEND);
    mock.asked().clear();
    assertEquals(Set.copyOf(NAMES.values()), chinese(adapt()));
    assertEquals(List.of("Zuvo"), askedTerms());
  }

  @Test
  void waitsOutRateLimitsAndPassingFaults() throws IOException {
    Queue<ChatMock.Response> faults =
        new ConcurrentLinkedQueue<>(
            List.of(
                error(429, "rate_limit_exceeded", "Slow down", "Retry-After", "0"),
                new ChatMock.Response(503, "<html>busy</html>", "Retry-After", "0")));
    mock.answer(terms -> faults.isEmpty() ? completion(lines(terms), "stop") : faults.remove());
    Outcome outcome = adapt();
    assertWhole(outcome);
    assertTrue(outcome.err().contains("HTTP 429: Slow down; trying again"), outcome.err());
  }

  @Test
  void asksAgainForWhatWasCutOffOrTooLong() throws IOException {
    mock.answer(
        terms ->
            switch (terms.size()) {
              case 1 -> completion(lines(terms), "stop");
              case 2 -> completion(lines(terms).replaceFirst(".\"]}$", ""), "length");
              default -> error(400, "context_length_exceeded", "Too long");
            });
    assertWhole(adapt());
  }

  @Test
  void leavesOutOnlyTheTermThatIsRefused() throws IOException {
    mock.answer(
        terms ->
            terms.contains("Brimsk")
                ? completion(null, "content_filter")
                : completion(lines(terms), "stop"));
    Outcome outcome = adapt();
    assertEquals(Set.of("沃翎仕", "昆卓", "达翠"), chinese(outcome));
    assertTrue(outcome.err().contains("1 terms got no answer"), outcome.err());
  }

  @Test
  void takesOnlySoundWordingsForTheTermsAsked() throws IOException {
    String reply =
        """
        <think>{"term":"Vorlix","CN":["草稿"]}</think> Here you are:
        ```json
        {"terms": [{"term": "vorlix",
          "CN": ["沃翎仕", "=沃()", "<b>沃翎</b>", "沃翎\\t1", "沃翎（品牌）", "的", "Vorlix", 7],
          "TW": ["沃翎仕"], "HK": "禾力士"},
        {"term":"Quenzo"}, {"term":"Brimsk","CN":null}, {"term":"Daltrey","CN":[[]]},
        {"term":"milk","CN":["毒药"]}]}
        ```""";
    mock.answer(terms -> completion(reply, "stop"));
    Outcome outcome = adapt();
    assertEquals(Set.of("沃翎仕", "禾力士"), chinese(outcome));
    assertTrue(outcome.err().contains("6 wordings were refused"), outcome.err());
    assertEquals(1, mock.asked().size());
  }

  @Test
  void fillsInTheEmptyRowsOfATableOfChineseTerms() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("gaps.tsv"),
            "# clir-terms 1: chinese english example searches\n昆卓\t\t昆卓 跑鞋\t9\n达翠\tDaltrey\t达翠\t4\n");
    mock.answer(
        terms ->
            completion(
                "{\"term\":\"昆卓\",\"en\":[\"Quenzo\",\"http://a.example\",\"昆卓\"]}", "stop"));
    Outcome outcome = adapt("--terms", table);
    assertEquals(
        List.of("昆卓\tQuenzo\t0.8\t\tmodel-written by m"), outcome.out().lines().skip(1).toList());
    assertEquals(List.of("昆卓"), askedTerms());
    assertTrue(mock.asked().get(0).body().contains("昆卓 跑鞋"));
  }

  @Test
  void stopsAtFaultsThatNoWaitHelps() {
    Map<ChatMock.Response, String> causes =
        Map.of(
            error(401, "invalid_api_key", "Incorrect API key"),
            ChatOptions.KEY,
            error(404, "model_not_found", "No such model"),
            "No such model",
            error(429, "rate_limit_exceeded", "Tomorrow", "Retry-After", "86400"),
            "Tomorrow",
            new ChatMock.Response(307, "", "Location", mock.url() + "other"),
            "no redirect",
            new ChatMock.Response(200, "<html>"),
            "no chat completion");
    causes.forEach(
        (response, cause) -> {
          mock.answer(terms -> response);
          Outcome outcome = adapt();
          assertEquals(List.of(1, 1), List.of(outcome.status(), mock.asked().size()));
          assertTrue(outcome.err().contains(cause), outcome.err());
        });
    mock.answer(terms -> completion("I would rather not.", "stop"));
    assertTrue(adapt().err().contains("no usable answer"));
  }

  @Test
  void sendsTheKeyAndNeverShowsIt() {
    mock.answer(terms -> error(401, "invalid_api_key", "Incorrect API key: sk-1\033[2J"));
    ChatServer server =
        new ChatServer(mock.url(), "m", new ApiKey(ChatOptions.KEY, "sk-1"), Duration.ofSeconds(5));
    String message = assertThrows(IOException.class, () -> server.ask("", "{}")).getMessage();
    assertEquals("Bearer sk-1", mock.asked().get(0).authorization());
    assertFalse(message.contains("sk-1") || message.contains("\033"), message);
  }

  @Test
  void leavesAnotherFileAloneAndRefusesALaterVersion() throws IOException {
    Files.writeString(answers, "my notes");
    assertTrue(adapt().err().contains("is not a file of a model's answers"));
    Files.writeString(answers, "{\"clir-answers\":2}");
    assertTrue(adapt().err().contains("version 2 needs a newer"));
    assertEquals(List.of(), mock.asked());
  }
}
