package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code page} with a translation server. */
class PageByServerTest {
  private static ChatMock mock;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    mock = new ChatMock();
  }

  @AfterAll
  static void stop() throws Exception {
    mock.stop();
  }

  private Outcome byModel(String page) throws IOException {
    Path file = Files.writeString(folder.resolve("page"), page);
    return Outcome.of("page", "--llm", mock.url(), "--model", "m", file);
  }

  @Test
  void aPageIsOneRequestAndKeepsItsMarkup() throws IOException {
    mock.answer(any -> ChatMock.completion("{\"1\":\"<b>甲\",\"2\":\"乙\",\"3\":\"丙\"}", "stop"));
    Outcome outcome =
        byModel("<h1>Forest</h1><p>Run <code>ls</code> now</p><p><a href=x>Forest</a>");
    assertTrue(
        outcome
            .out()
            .contains("<h1>&lt;b&gt;甲</h1><p>乙<code>ls</code>丙</p><p><a href=\"x\">&lt;b&gt;甲</a>"),
        outcome.out());
    assertEquals(List.of(1, ""), List.of(mock.asked().size(), outcome.err()));
  }

  @Test
  void libreTranslateIsAskedAgainAndWhatItSkipsIsAGist() throws IOException {
    Iterator<ChatMock.Response> replies =
        List.of(
                new ChatMock.Response(429, "{\"error\":\"Slowdown\"}", "Retry-After", "0"),
                new ChatMock.Response(200, "{\"translatedText\":[\"甲\",\"\"]}"))
            .iterator();
    mock.answer(any -> replies.next());
    Path file = Files.writeString(folder.resolve("notes.txt"), "  water\n===\nforest\n");
    Outcome outcome = Outcome.of("page", "--libretranslate", mock.url(), file);
    assertEquals("  甲\n===\n森林\n", outcome.out());
    assertTrue(outcome.err().contains("1 of 2 passages fall back to the gist"), outcome.err());
    assertEquals("/translate", mock.asked().get(0).path());
  }

  @Test
  void aRefusedKeyIsNamedAndEndsTheRequests() throws IOException {
    mock.answer(any -> ChatMock.error(401, "invalid_api_key", "Incorrect API key"));
    Outcome outcome = byModel("forest\n" + "water ".repeat(400));
    assertTrue(outcome.out().startsWith("森林\n"), outcome.out());
    assertTrue(outcome.err().contains("2 of 2") && outcome.err().contains(ChatOptions.KEY));
    assertEquals(1, mock.asked().size());
  }

  @ParameterizedTest
  @CsvSource({
    "--llm URL,needs --model",
    "--timeout 5,needs --libretranslate or --llm",
    "--llm URL --model m --libretranslate URL,not both"
  })
  void refusesOptionsThatDoNotGoTogether(String options, String cause) {
    Outcome outcome =
        Outcome.of((Object[]) ("page " + options.replace("URL", mock.url())).split(" "));
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }
}
