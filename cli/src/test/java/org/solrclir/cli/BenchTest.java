package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each benchmark at a small size. What they time is not judged. */
@Slow
class BenchTest {
  @TempDir Path folder;

  private static Outcome succeeding(Object... args) {
    Outcome outcome = Outcome.of(args);
    assertEquals(0, outcome.status(), outcome.err());
    return outcome;
  }

  @Test
  void onlyTheRunsWithMiningLearn() throws IOException {
    Path docs = Files.writeString(folder.resolve("a.txt"), "我们使用温备（warm standby）。");
    Outcome outcome = succeeding("bench", "mining", docs, docs, "--run-count", 1);
    assertTrue(outcome.out().startsWith("2 documents"), outcome.out());
    assertEquals(0, outcome.figure("mining off", 4));
    assertEquals(1, outcome.figure("mining on", 4));
  }

  @Test
  void queriesAreTimedAndThenSoakedOnTheSameIndex() {
    Outcome timed = succeeding("bench", "--doc-count", 200, "--topic-count", 3, "--home", folder);
    assertTrue(timed.out().contains("edismax, clir: all 3 topics"), timed.out());
    Outcome soaked = succeeding("bench", "--doc-count", 200, "--home", folder, "--soak", 2);
    assertEquals("", soaked.err());
    assertEquals(11, soaked.out().lines().count(), soaked.out());
  }

  @Test
  void resultsAreTimedOnACollection() throws IOException {
    Files.writeString(folder.resolve("docs.jsonl"), "{\"id\":\"a\",\"text\":\"a panda bank\"}");
    Files.writeString(folder.resolve("topics.en.tsv"), "1\tbank\n2\tpanda\n");
    Files.writeString(folder.resolve("topics.zh-Hans.tsv"), "1\t银行\n2\t熊猫\n");
    Files.writeString(folder.resolve("qrels.txt"), "1 0 a 1\n2 0 a 1\n");
    assertEquals(3, succeeding("bench", "results", folder).out().lines().count());
  }
}
