package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solrclir.cli.internal.apply.RemoteLayers;
import org.solrclir.cli.internal.remote.RemoteCollection;
import org.solrclir.cli.internal.server.DemoServer;
import org.solrclir.cli.internal.server.Indexer;
import org.solrclir.cli.internal.server.SolrHome;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;

/** {@code adapt --preview} and {@code --apply}, on a real Solr. */
class ApplyTest {
  private static final String HEADER = "# clir-lexicon 1: chinese english weight evidence\n";
  private static final String ZORBLAT = "佐布拉\tzorblat\t0.9\tmodel-written\n";

  @TempDir static Path folder;
  private static DemoServer solr;
  private static RemoteCollection collection;
  private static Path docs;

  @BeforeAll
  static void start() throws Exception {
    docs =
        file(
            ".jsonl",
            """
            {"id": "k", "title": "Quuxal kettle", "text": "A quuxal."}
            {"id": "p", "title": "Panda", "text": "A panda eats."}
            """);
    solr = new DemoServer(0);
    solr.start(new SolrHome(folder.resolve("home"), Language.ENGLISH, 1));
    Indexer.of(docs).index(solr.client(), new PrintWriter(new StringWriter()));
    collection = new RemoteCollection(solr.url(), Duration.ofSeconds(30), Map.of());
  }

  @AfterAll
  static void stop() throws IOException {
    solr.close();
  }

  @BeforeEach
  void clear() throws IOException {
    change("user", "clear", "");
    change("adapted", "clear", "");
  }

  private static Path file(String suffix, String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "f", suffix), text);
  }

  private static void change(String layer, String action, String rows) throws IOException {
    collection.send(RemoteLayers.ROUTE, Map.of("layer", layer, "action", action), rows);
  }

  private static List<String> adapted() throws IOException {
    return new RemoteLayers(collection)
        .rows(Origin.ADAPTED).stream().map(row -> row.english() + " " + row.weight()).toList();
  }

  private static Outcome adapt(String rows, Object... args) throws IOException {
    Stream<Object> first =
        Stream.of("adapt", "--solr", solr.url(), "--rows", file(".tsv", HEADER + rows));
    return Outcome.of(Stream.concat(first, Stream.of(args)).toArray());
  }

  private static Outcome apply(String rows) throws IOException {
    Path backup = folder.resolve("backup.tsv");
    Files.deleteIfExists(backup);
    return adapt(rows, "--apply", "--apply-backup", backup);
  }

  private static void assertSays(int status, String message, Outcome outcome) {
    assertEquals(status, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(message), outcome.err());
  }

  @Test
  void aRunReplacesItsOwnSourcesRowsForItsTermsAndCanBeUndone() throws IOException {
    assertSays(0, "action=clear", apply(ZORBLAT + "水壶\tkettle\t0.9\tmodel-written"));
    apply("佐布拉\tzorb\t0.5\t3 of 4\n水壶\tkettle\t0.3\t2 of 5");
    List<String> both = List.of("zorblat 0.9", "kettle 0.9", "zorb 0.5");
    assertEquals(both, adapted());

    Outcome again = apply("佐布拉\tzorbla\t0.9\tmodel-written");
    assertSays(0, "1 added, 0 changed, 1 removed, 2 unchanged", again);
    assertEquals(List.of("kettle 0.9", "zorb 0.5", "zorbla 0.9"), adapted());

    String undo = again.err().replaceFirst("(?s).*To undo: clir ", "").replace("'", "").strip();
    Path second = folder.resolve("second.tsv");
    assertSays(
        0, "Applied", Outcome.of((Object[]) (undo + " --apply-backup " + second).split(" ")));
    assertEquals(both, adapted());
    apply("佐布拉\tzorbs\t0.5\t12 of 20");
    both = List.of("zorblat 0.9", "kettle 0.9", "zorbs 0.5");
    assertSays(0, "stays as it is", apply(ZORBLAT));
    assertSays(1, "no row", adapt("", "--apply", "--replace"));
    assertEquals(both, adapted());
  }

  @Test
  void reviewedPairsDoNotComeBack() throws IOException {
    String rows = ZORBLAT + "水壶\tkettle\t0.9\n熊猫\tpanda\t0.9";
    apply(rows);
    change("adapted", "ban", "佐布拉\tzorblat");
    change("adapted", "approve", "水壺\tKettle");
    assertSays(0, "2 left out", apply(rows));
    assertEquals(List.of("panda 0.9"), adapted());
  }

  @Test
  void moreRowsThanOneUploadHoldsAreAppliedAndPreviewed() throws IOException {
    String evidence = "证".repeat(500);
    String rows =
        IntStream.range(0, 23_000)
            .mapToObj(i -> "熊" + i + "\tbear" + i + "\t0.5\t" + evidence + "\n")
            .collect(Collectors.joining());
    Outcome outcome = adapt(rows + "熊猫\tquuxal", "--preview", file(".txt", "熊猫"), "--apply");
    assertSays(0, "Quuxal kettle", outcome);
    assertEquals(23_001, adapted().size());
  }

  @Test
  void aPreviewShowsTheChangesAndMakesNone() throws IOException {
    change("adapted", "add", "熊猫\tkettle");
    Path queries = file(".txt", "");
    Files.writeString(queries, "魑魅魍魉\r\n\r\n熊猫\r\n吃\r\n", Charset.forName("GB18030"));
    Outcome outcome = adapt("魑魅魍魉\tquuxal\t0.9\n魅\t${x}\t0.1", "--preview", queries, "--replace");
    assertSays(0, "found   0 -> 1\n  new -> 1    k  Quuxal kettle\n", outcome);
    assertSays(0, "-> out  k  Quuxal kettle\n", outcome);
    assertSays(0, "Queries: 3. Translation changed: 2. Top hits changed: 2.", outcome);
    assertFalse(outcome.out().contains("Quuxal kettle"));
    assertEquals(List.of("kettle 1.0"), adapted());
  }

  @Test
  void filesArePreviewedWithTopicsAndParameters() throws IOException {
    Path report = folder.resolve("report.txt");
    Outcome outcome =
        Outcome.of(
            "adapt",
            "--docs=" + docs,
            "--rows=" + file(".tsv", "魑魅魍魉\tquuxal"),
            "--preview=" + file(".tsv", "1\t魑魅魍魉\n2\t熊猫"),
            "--preview-out=" + report,
            "--param=fl=text");
    assertSays(0, "Newly with hits: 1. Newly without: 0.", outcome);
    assertTrue(Files.readString(report).contains("new -> 1    k  A quuxal."));
  }

  @Test
  void mistakesAndFaultsComeBeforeTheRows() throws IOException {
    assertSays(
        2, "--apply needs --solr", Outcome.of("adapt", "--docs", docs, "--rows", docs, "--apply"));
    assertSays(2, "needs --apply or --preview", adapt(ZORBLAT, "--replace"));
    String many = IntStream.range(0, 1001).mapToObj(i -> i + "\n").collect(Collectors.joining());
    Map<String, Outcome> faults =
        Map.of(
            "not 1001", adapt(ZORBLAT, "--preview", file(".txt", many)),
            "exists already", adapt(ZORBLAT, "--apply", "--apply-backup", docs),
            "clir.alpha", adapt(ZORBLAT, "--preview", file(".txt", "熊"), "--param=clir.alpha=99"),
            "needs the route",
                Outcome.of("adapt", "--solr", solr.url() + "x", "--rows", docs, "--apply"));
    faults.forEach(
        (message, outcome) -> {
          assertSays(1, message, outcome);
          assertEquals("", outcome.out());
        });
  }
}
