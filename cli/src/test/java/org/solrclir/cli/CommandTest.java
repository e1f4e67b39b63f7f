package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.select.Strategies;
import picocli.CommandLine;

class CommandTest {
  @TempDir Path folder;

  private Path collection() throws IOException {
    Files.writeString(
        folder.resolve("docs.jsonl"),
        "{\"id\":\"a\",\"text\":\"the bank\"}\n"
            + "{\"id\":\"b\",\"text\":\"a panda\"}\n"
            + "{\"id\":\"c\",\"text\":\"zzz\"}\n");
    Files.writeString(folder.resolve("topics.en.tsv"), "1\t-bank?\n2\tpanda\n3\tzzz\n");
    Files.writeString(folder.resolve("topics.zh-Hans.tsv"), "1\t-银行？\n2\t熊猫\n3\t大象\n");
    Files.writeString(folder.resolve("qrels.txt"), "1 0 a 1\n2 0 b 1\n3 0 c 1\n");
    return folder;
  }

  @Test
  void translatesByTheDocuments() throws IOException {
    Outcome outcome =
        Outcome.of("translate", "--docs", collection().resolve("docs.jsonl"), "银行IBM");
    assertEquals("银行 [bank 1.00]  IBM", outcome.out().strip());
  }

  @Test
  void translatesEachLineOfInputAsJson() throws IOException {
    InputStream original = System.in;
    System.setIn(
        new ByteArrayInputStream("熊猫\r\n\r\n计程车\r\n".getBytes(Charset.forName("GB18030"))));
    try {
      List<String> best = new ArrayList<>();
      for (String line : Outcome.of("translate", "--json").out().lines().toList()) {
        best.add(new ObjectMapper().readTree(line).at("/segments/0/candidates/0/text").asText());
      }
      assertEquals(List.of("panda", "", "taxi"), best);
    } finally {
      System.setIn(original);
    }
  }

  @Test
  void scoresEveryStrategyAndWritesItsFiles() throws IOException {
    Outcome outcome =
        Outcome.of(
            "eval",
            collection(),
            "--runs",
            folder.resolve("runs"),
            "--plot",
            folder.resolve("plot.svg"),
            "--worst",
            5);
    assertEquals(1, outcome.figure("English topics", 0));
    Strategies.all().forEach(strategy -> assertEquals(66.7, outcome.figure(strategy.name(), 4)));
    assertTrue(outcome.out().contains("大象 [elephant"), outcome.out());
    assertEquals("1 Q0 a 1 1 wco", Files.readAllLines(folder.resolve("runs/wco.run")).get(0));
    assertEquals(16, Files.readString(folder.resolve("plot.svg")).split("<polyline").length - 1);
  }

  @Test
  void saysWhatDoesNotMatchInACollection() throws IOException {
    Files.writeString(collection().resolve("qrels.txt"), "1 0 a 1\n2 0 B 1\nNaN 0 c 1\n");
    String err = Outcome.of("eval", folder, "--strategy", "first").err();
    assertTrue(err.contains("relevant document: 2, such as '3'"), err);
    assertTrue(err.contains("lacks: 1, such as 'B'"), err);
  }

  @Test
  void ablatesEachFeatureBesideASynonymFilter() throws IOException {
    Outcome outcome = Outcome.of("eval", collection(), "--ablate");
    assertEquals(66.7, outcome.figure("weighted -rival-splits", 4));
    assertEquals(66.7, outcome.figure("SynonymGraphFilter", 4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      demo --lang fr | unknown language 'fr'
      demo --shards 17 | --shards must be from 1 to 16
      check | name a core or collection with --solr
      check --solr books | an address has the form
      page --region any | use one of CN, TW, HK
      page --base-url example | must start with http
      eval . --strategy best | unknown strategy 'best'
      eval . --metric f1 | unknown metric 'f1'
      translate --param x a | takes NAME=VALUE
      triples --lang zh --out x | name a file
      bench --soak 0 | --soak must be from 1
      bench --lang zh mining . | --lang cannot come before 'mining'
      """)
  void aMistakeInUseExitsWithTwo(String line, String cause) {
    Outcome outcome = Outcome.of((Object[]) line.split(" "));
    assertEquals(2, outcome.status(), outcome.err());
    assertEquals("", outcome.out());
    assertTrue(outcome.err().contains(cause) && !outcome.err().contains("java."), outcome.err());
  }

  @Test
  void aFlagTakesTheSameKindOfValueInEveryCommand() {
    Map<String, String> labels = new HashMap<>();
    List<CommandLine> commands = new ArrayList<>(List.of(Clir.parser()));
    while (!commands.isEmpty()) {
      CommandLine command = commands.remove(0);
      commands.addAll(command.getSubcommands().values());
      for (CommandLine.Model.OptionSpec option : command.getCommandSpec().options()) {
        String label = option.arity().max() == 0 ? "" : option.paramLabel();
        String first = labels.computeIfAbsent(option.longestName(), name -> label);
        assertEquals(first, label, option.longestName());
      }
    }
  }

  @Test
  void lostOutputIsAFault() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    assertEquals(1, Clir.run(closed, new PrintWriter(new StringWriter()), "--version"));
    assertTrue(Outcome.of("--version").out().startsWith("Solr CLIR "));
  }

  @Test
  void translatesForARegion() {
    String out = Outcome.of("translate", "--lang", "zh", "--region", "tw", "software").out();
    assertTrue(out.matches("(?s)software \\[(軟體|软体) .*"), out);
  }

  private static void assertFailsInOneLine(String cause, Outcome outcome) {
    assertEquals(1, outcome.status());
    assertEquals("", outcome.out());
    assertEquals(1, outcome.err().lines().count(), outcome.err());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }

  @Test
  void reportsFaultsInOneLine() throws IOException {
    assertFailsInOneLine(
        "missing.jsonl: no such file", Outcome.of("demo", "--port", 0, "--docs", "missing.jsonl"));
    assertFailsInOneLine("no such folder", Outcome.of("eval", "missing"));
    Path bad = Files.writeString(folder.resolve("bad.jsonl"), "{\"text\":\"a\"}\n{oops\n");
    assertFailsInOneLine("bad.jsonl, line 2", Outcome.of("demo", "--port", 0, "--docs", bad));
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      assertFailsInOneLine(
          "port " + busy.getLocalPort() + " is busy",
          Outcome.of("demo", "--port", busy.getLocalPort()));
    }
  }
}
