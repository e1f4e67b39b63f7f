package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void plainTextKeepsItsLines() throws IOException {
    Path text = file("notes", "\uFEFFsoftware\r\n\r\n  forest\r\n=====");
    assertEquals("软件\n\n  森林\n=====\n", Outcome.of("page", text).out());
    assertEquals(
        "software\n軟體\n\n  forest\n  森林\n=====\n",
        Outcome.of("page", "--region", "tw", "--bilingual", text).out());
  }

  @Test
  void coloursAndLooseAccentsDoNotHideWords() throws IOException {
    assertEquals(
        Outcome.of("page", file("clean.txt", "café\nforest")),
        Outcome.of("page", file("saved.txt", "cafe\u0301\n\u001B[32mforest\u001B[0m")));
  }

  @Test
  void tellsHtmlByItsContentAndPrefersTheUsersTerms() throws IOException {
    Path page = file("saved", "<p><a href=x>forest</a>");
    String out = Outcome.of("page", "--lexicon", file("terms.tsv", "林子\tforest"), page).out();
    assertTrue(out.contains("<p><a href=\"x\">林子</a></p>"), out);
  }

  @ParameterizedTest
  @CsvSource({
    "iso-8859-1,windows-1252,“é”",
    "gb2312,GBK,镕",
    "big5,Big5,銀行",
    "koi8-r,KOI8-R,мир",
    "shift_jis,Shift_JIS,かな",
    "iso-8859-1,UTF-8,é",
    "utf-16,UTF-16,é",
    "unheard-of,UTF-8,é"
  })
  void readsDeclaredEncodings(String label, String charset, String text) throws IOException {
    String html = "<meta charset='" + label + "'><pre>" + text + "</pre>";
    Path page = Files.writeString(folder.resolve("old.html"), html, Charset.forName(charset));
    String out = Outcome.of("page", page).out();
    assertTrue(out.contains("<meta charset=\"utf-8\"></head><body><pre>" + text + "</pre>"), out);
  }

  @Test
  void refusesWhatItCannotRead() throws IOException {
    assertRefused("limit of 8 MB", file("big.txt", " ".repeat((8 << 20) + 1)));
    assertRefused("no such file", folder.resolve("missing.html"));
    assertRefused("is a folder", folder);
    assertRefused("neither HTML nor text", file("a.pdf", "%PDF-1.4 stream \0 endstream"));
  }

  private static void assertRefused(String cause, Path page) {
    Outcome outcome = Outcome.of("page", page);
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }
}
