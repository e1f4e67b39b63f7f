package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solrclir.cli.internal.server.DemoServer;
import org.solrclir.cli.internal.server.Indexer;
import org.solrclir.cli.internal.server.SolrHome;
import org.solrclir.model.Language;

class AdaptTranslatedTest {
  private static final String ENGLISH =
      "id,title,text\n1,Starwave,Delete the file. Install Moonbay on the server.\n";
  private static final String CHINESE = "id,title,text\n1,星澜,删除文件。在服务器上安装玥湾。\n";

  @TempDir private Path folder;

  private Path file(String suffix, String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "docs", suffix), text);
  }

  private Outcome adapt(String docs, String translated) throws IOException {
    return Outcome.of(
        "adapt", "--docs", file(".csv", docs), "--translated", file(".csv", translated));
  }

  private static void assertLearnsNames(Outcome outcome) {
    assertTrue(
        outcome.out().contains("星澜\tStarwave") && outcome.out().contains("玥湾\tMoonbay"),
        outcome.toString());
  }

  private static void assertFails(String cause, Outcome outcome) {
    assertNotEquals(0, outcome.status());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }

  @Test
  void learnsNamesThatAreSeenOnceWhicheverLanguageTheIndexHas() throws IOException {
    assertLearnsNames(adapt(CHINESE, ENGLISH));
    Outcome outcome = adapt(ENGLISH, CHINESE + "2,其他,没有原文。\n");
    assertLearnsNames(outcome);
    assertTrue(outcome.err().contains("1 paired, 1 with no document"), outcome.err());
  }

  @Test
  void namesWhatKeepsDocumentsFromPairing() throws IOException {
    assertFails("no translation has the id", adapt(ENGLISH, CHINESE.replace("1,", "2,")));
    assertFails("both in English", adapt(ENGLISH, ENGLISH));
    assertFails("two translations have the id '1'", adapt(ENGLISH, CHINESE + "1,又,一个\n"));
    assertFails(
        "needs --solr", Outcome.of("adapt", "--docs", file(".csv", ENGLISH), "--field-pair=a=b"));
  }

  @Test
  void learnsFromASolrCollectionAndFromItsFields() throws Exception {
    try (DemoServer solr = new DemoServer(0)) {
      solr.start(new SolrHome(folder.resolve("home"), Language.ENGLISH, 1));
      Indexer.of(file(".csv", ENGLISH + "2,Starwave,星澜\n3,玥湾,Moonbay\n"))
          .index(solr.client(), new PrintWriter(new StringWriter()));
      assertLearnsNames(
          Outcome.of("adapt", "--solr", solr.url(), "--translated", file(".csv", CHINESE)));
      assertLearnsNames(Outcome.of("adapt", "--solr", solr.url(), "--field-pair=title=text"));
      assertFails(
          "one of title and body",
          Outcome.of("adapt", "--solr", solr.url(), "--field-pair=title=body"));
      assertFails("two fields", Outcome.of("adapt", "--solr", solr.url(), "--field-pair=title"));
    }
  }

  @Test
  void aCatalogueIsSearchedAlmostAsWellAsInEnglishWithNoMoreFalseHits() throws IOException {
    List<String> all =
        Files.readAllLines(TestData.folder("hk-groceries").resolve("docs.zh-Hant.jsonl"));
    Random random = new Random(1);
    assertShare(95, all);
    assertShare(88, all.stream().filter(doc -> random.nextDouble() < 0.3).toList());
  }

  private void assertShare(double least, List<String> translations) throws IOException {
    Path groceries = TestData.folder("hk-groceries");
    Outcome rows =
        Outcome.of(
            "adapt",
            "--docs",
            groceries.resolve("docs.jsonl"),
            "--translated",
            file(".jsonl", String.join("\n", translations)));
    assertEquals(0, rows.status(), rows.err());
    Outcome scores =
        Outcome.of(
            "eval",
            groceries,
            "--strategy=weighted",
            "--metric=nDCG@10",
            "--unanswered",
            TestData.folder("medquad"),
            "--lexicon",
            file(".tsv", rows.out()));
    assertTrue(scores.figure("weighted", 4) >= least, scores.out());
    assertTrue(scores.figure("false hits: weighted", 0) <= 8.6, scores.out());
    assertTrue(scores.figure("false hits: weighted", 2) <= 1.1, scores.out());
  }
}
