package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GapsTest {
  @TempDir Path folder;

  private Path file(String name, String... lines) throws IOException {
    return Files.write(folder.resolve(name), List.of(lines));
  }

  private static List<String> rows(Outcome outcome) {
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.out().lines().toList();
  }

  @Test
  void ranksWholeUnknownWordsByTheSearchesThatTheySpoil() throws IOException {
    Path docs = file("docs.tsv", "a\tmild shampoo", "b\tfresh milk 500ml", "c\tWhiskas tuna");
    Path log =
        file(
            "queries.tsv",
            "query\tcount",
            "熊猫\t90",
            "牛奶 500ml\t80",
            "xyzzy\t70",
            "的了\t60",
            "喵趣\t50",
            "蔻蘭朵洗髮水\t4",
            "蔻兰朵 牛奶\t1",
            "噗噗脆\t2",
            "(".repeat(30) + "牛奶" + ")".repeat(30) + "\t7");
    Outcome outcome =
        Outcome.of("gaps", log, "--docs", docs, "--lexicon", file("own.tsv", "喵趣\tWhiskas"));
    assertEquals(
        List.of(
            "# clir-terms 1: chinese english example searches",
            "噗噗脆\t\t噗噗脆\t2",
            "蔻蘭朵\t\t蔻蘭朵洗髮水\t5"),
        rows(outcome));
    assertTrue(
        outcome.err().contains("Gaps: 2, in 7 of 364 searches; 2 of those find nothing."),
        outcome.err());
    assertTrue(outcome.err().contains("Searches that Solr refuses: 7 ("), outcome.err());
  }

  @Test
  void findsEnglishGapsForChineseDocuments() throws IOException {
    Path docs = file("docs.tsv", "a\t新鲜牛奶", "b\tQuorvex 洗发水和护发素");
    Path log =
        file("queries.txt", "the milk", "quorvex shampoo", "panda", "zx81", "zorblax vrumph milk");
    assertEquals(
        List.of(
            "# clir-terms 1: english chinese example searches",
            "zorblax vrumph\t\tzorblax vrumph milk\t1"),
        rows(Outcome.of("gaps", log, "--docs", docs)));
  }

  @Test
  void refusesABadParameterInsteadOfEveryQuery() throws IOException {
    Path docs = file("docs.tsv", "a\tmilk");
    Outcome outcome =
        Outcome.of("gaps", file("log", "牛奶"), "--docs", docs, "--param", "clir.region=XX");
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("clir.region"), outcome.err());
  }
}
