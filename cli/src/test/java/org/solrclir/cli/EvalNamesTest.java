package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.cli.internal.eval.NameList;

class EvalNamesTest {
  @ParameterizedTest
  @CsvSource({"people.tsv, 80", "places.tsv, 70"})
  void theRightNameComesFirst(String file, double percent) {
    Outcome outcome = Outcome.of("eval-names", TestData.folder("names").resolve(file));
    assertEquals(1534, outcome.figure("all", 0), outcome.out());
    assertTrue(outcome.figure("all", 1) >= percent, outcome.out());
    assertTrue(outcome.figure("unseen name", 1) >= percent - 5, outcome.out());
  }

  @Test
  void aSpreadsheetReadsLikeAPlainList(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("names.csv");
    Files.writeString(
        file, "English,中文\r\nTuring,图灵\r\nNew York,纽约\r\n", Charset.forName("GB18030"));
    assertEquals(new NameList(List.of(new NameList.Name("图灵", "Turing")), 2), NameList.read(file));
  }

  @Test
  void theUsersTermsAreUsed(@TempDir Path folder) throws IOException {
    Path names = Files.writeString(folder.resolve("names.tsv"), "熊猫\tZorblat\n");
    assertTrue(Outcome.of("eval-names", names, "--worst", 1).out().contains("熊猫\tZorblat\t[]"));
    assertEquals(100, Outcome.of("eval-names", names, "--lexicon", names).figure("all", 1));
  }

  @Test
  void aFileWithoutNamesIsRefused(@TempDir Path folder) throws IOException {
    Outcome outcome =
        Outcome.of("eval-names", Files.writeString(folder.resolve("none.tsv"), "a\tb\n"));
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("none.tsv: no row has a name"), outcome.err());
  }
}
