package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Word similarity and expansion, from a corpus that the user names. */
class TriplesCommandTest {
  /** The dictionary does not have 打 as "play". */
  private static final String QUERY = "他打了篮球";

  @TempDir Path folder;

  private Path corpus(String name, String... sentences) throws IOException {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < 6 * sentences.length; i++) {
      rows.append(
          "{\"id\": \"" + i + "\", \"text\": \"" + sentences[i % sentences.length] + "\"}\n");
    }
    return Files.writeString(folder.resolve(name), rows);
  }

  private Path table() throws IOException {
    Path table = folder.resolve("zh.bin");
    Path chinese = corpus("zh.jsonl", "他打了篮球。", "我打了棒球。", "她喝了牛奶。");
    Outcome outcome = Outcome.of("triples", chinese, "--lang", "zh", "--out", table);
    assertEquals(0, outcome.status(), outcome.err());
    return table;
  }

  private String translate(Object... more) throws IOException {
    Path docs =
        corpus(
            "en.jsonl",
            "The children play basketball.",
            "We play baseball.",
            "They hit the wall.",
            "They drink milk.");
    Stream<Object> usual =
        Stream.of(
            "translate", "--docs", docs, "--triples", "--param", "clir.strategy=triple", QUERY);
    Outcome outcome = Outcome.of(Stream.concat(usual, Stream.of(more)).toArray());
    return outcome.out() + outcome.err();
  }

  @Test
  void aWordInTheSameTriplesIsATranslationUnlessItIsBanned() throws IOException {
    assertTrue(translate().contains("打 [hit 1.00]"));
    String expanded = translate("--query-triples", table());
    assertTrue(expanded.contains("打 [play 1.00]"), expanded);
    assertTrue(
        translate("--query-triples", table(), "--param", "clir.pick=打:-play")
            .contains("打 [hit 1.00]"));
  }

  @Test
  void aDamagedTableIsRefusedByName() throws IOException {
    byte[] whole = Files.readAllBytes(table());
    byte[] flipped = whole.clone();
    flipped[whole.length / 2] ^= 1;
    for (byte[] bytes : List.of(new byte[0], Arrays.copyOf(whole, whole.length - 1), flipped)) {
      String error = translate("--query-triples", Files.write(folder.resolve("bad.bin"), bytes));
      assertTrue(error.contains("bad.bin: not a table of triples"), error);
    }
  }
}
