package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The F1 and the false hits that {@code eval} prints, on collections small enough to count. */
class EvalMatchingTest {
  @TempDir Path root;

  /** A folder of topics, each given as its English, a bar and its Chinese. */
  private Path topics(String name, String script, String... twins) throws IOException {
    Path folder = Files.createDirectories(root.resolve(name));
    List<String> english = new ArrayList<>();
    List<String> chinese = new ArrayList<>();
    for (int i = 0; i < twins.length; i++) {
      english.add((i + 1) + "\t" + twins[i].split("\\|")[0]);
      chinese.add((i + 1) + "\t" + twins[i].split("\\|")[1]);
    }
    Files.write(folder.resolve("topics.en.tsv"), english);
    Files.write(folder.resolve("topics." + script + ".tsv"), chinese);
    return folder;
  }

  /** Writes documents whose ids count from 0. */
  private static void docs(Path file, List<String> texts) throws IOException {
    Files.write(
        file,
        IntStream.range(0, texts.size())
            .mapToObj(i -> "{\"id\":\"" + i + "\",\"text\":\"" + texts.get(i) + "\"}")
            .toList());
  }

  /** The second topic's twins differ, so its translation finds nothing in either direction. */
  private Path shop() throws IOException {
    Path shop = topics("shop", "zh-Hans", "panda banana|熊猫 香蕉", "coffee|咖啡 大象");
    docs(shop.resolve("docs.jsonl"), List.of("panda banana", "banana panda", "banana", "coffee"));
    docs(shop.resolve("docs.zh-Hans.jsonl"), List.of("熊猫 香蕉", "香蕉 熊猫", "香蕉", "咖啡"));
    Files.writeString(shop.resolve("qrels.txt"), "1 0 0 1\n2 0 3 1\n");
    return shop;
  }

  private static List<Double> figures(Outcome outcome, String row, int count) {
    return IntStream.range(0, count).mapToObj(column -> outcome.figure(row, column)).toList();
  }

  @Test
  void measuresChineseTopicsOnEnglishDocuments() throws IOException {
    Path zoo = topics("zoo", "zh-Hans", "plantain|香蕉", "tiger|老虎", "banana|香蕉", "espresso|咖啡 老虎");
    Path farm = topics("farm", "zh-Hant", "giant bear|熊貓", "tiger cream|老虎 香蕉");
    Outcome outcome =
        Outcome.of(
            "eval",
            shop(),
            "--strategy=first",
            "--worst=1",
            "--unanswered",
            zoo,
            "--unanswered",
            farm,
            "--unanswered",
            zoo);

    // The topics score 2/3 and 1 in English, and 2/3 and 0 in Chinese.
    assertEquals(List.of(0.8333, 100.0), figures(outcome, "F1: English topics", 2));
    assertEquals(List.of(0.3333, 40.0), figures(outcome, "F1: first", 2));
    // Only "banana" is answered. Of one word, "plantain" and "espresso" get hits; with all words
    // required, "plantain" and "giant bear" do.
    assertEquals(List.of(66.7, 3.0, 40.0, 5.0), figures(outcome, "false hits: first", 4));
    String out = outcome.out().replace(System.lineSeparator(), "\n");
    assertTrue(
        out.contains("zoo/1: false hits as one word: 3\n  plantain\n  香蕉\n  香蕉 [banana"), out);
    assertTrue(out.contains("zoo/1: false hits with mm=100%: 3\n"), out);
    assertFalse(out.contains("farm/1"), out);
  }

  @Test
  void measuresEnglishTopicsOnChineseDocuments() throws IOException {
    Path zoo = topics("zoo", "zh-Hans", "banana|老虎 大象", "tiger|老虎", "panda|熊猫", "tiger banana|大象");
    Outcome outcome =
        Outcome.of("eval", shop(), "--lang=zh", "--strategy=first", "--unanswered", zoo);

    assertEquals(List.of(0.3333, 100.0), figures(outcome, "F1: Chinese topics", 2));
    assertEquals(List.of(0.8333, 250.0), figures(outcome, "F1: first", 2));
    assertEquals(List.of(50.0, 2.0, 33.3, 3.0), figures(outcome, "false hits: first", 4));
  }

  @Test
  void f1CountsTheDocumentsBeyondTheRankingsDepth() throws IOException {
    Path shop = topics("shop", "zh-Hans", "banana|香蕉");
    docs(shop.resolve("docs.jsonl"), Collections.nCopies(1500, "banana"));
    Files.write(
        shop.resolve("qrels.txt"),
        IntStream.range(0, 1500).mapToObj(i -> "1 0 " + i + " 1").toList());
    Outcome outcome = Outcome.of("eval", shop, "--strategy=first", "--unanswered", shop);

    assertEquals(0.6667, outcome.figure("first", 3), "recall at 1,000");
    assertEquals(1, outcome.figure("F1: first", 0));
    assertTrue(outcome.out().matches("(?s).*false hits: first +- +0 +- +0\\R.*"), outcome.out());
  }

  @Test
  void withoutJudgmentsTheTopHitsInTheDocumentsLanguageAreTheReference() throws IOException {
    Path shop = topics("shop", "zh-Hans", "banana|香蕉", "coffee|大象", "tiger|老虎");
    docs(shop.resolve("docs.jsonl"), List.of("banana", "banana bread", "coffee"));
    Outcome outcome = Outcome.of("eval", shop, "--strategy=weighted");
    assertTrue(outcome.out().startsWith("No judgments"), outcome.toString());
    assertTrue(outcome.out().contains("in that language: 1, such as 'tiger'"), outcome.out());
    assertEquals(1, outcome.figure("English topics", 2));
    assertEquals(50, outcome.figure("weighted", 4));
    assertFalse(outcome.out().contains("F1"), outcome.out());

    Path pairs =
        Files.writeString(root.resolve("pairs.csv"), "en,zh\nbanana,香蕉\n大象,coffee\ntiger,老虎\n");
    Path docs = shop.resolve("docs.jsonl");
    assertEquals(
        outcome.out(), Outcome.of("eval", pairs, "--docs", docs, "--strategy=weighted").out());
    Files.writeString(pairs, "banana,香蕉\ncoffee,tea\n");
    assertTrue(
        Outcome.of("eval", pairs, "--docs", docs).err().contains("line 2: expected two cells"));
  }

  private void assertRefused(Path other, String cause) throws IOException {
    Outcome outcome = Outcome.of("eval", shop(), "--unanswered", other);
    assertEquals(1, outcome.status());
    assertEquals("", outcome.out());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }

  @Test
  void refusesAFolderWithoutTopicsInBothLanguages() throws IOException {
    assertRefused(root.resolve("missing"), "missing: no such folder");
    assertRefused(root, "has no topics.zh-Hans.tsv");
    Path zoo = topics("zoo", "zh-Hans", "tiger|老虎");
    Files.writeString(zoo.resolve("topics.en.tsv"), "2\ttiger\n");
    assertRefused(zoo, "no topic has an English text with the same id");
    Files.delete(zoo.resolve("topics.en.tsv"));
    assertRefused(zoo, "topics.en.tsv: no such file");
  }
}
