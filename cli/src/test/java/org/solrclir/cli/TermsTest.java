package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TermsTest {
  @TempDir Path folder;

  private List<String[]> table(List<String> titles, Object... options) throws IOException {
    List<String> lines = new ArrayList<>(List.of("id\ttitle\ttext"));
    titles.forEach(title -> lines.add(lines.size() + "\t" + title + "\t"));
    Path docs = Files.write(folder.resolve("docs.tsv"), lines);
    Outcome outcome =
        Outcome.of(Stream.concat(Stream.of("terms", "--docs", docs), Stream.of(options)).toArray());
    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(outcome.out().startsWith("# clir-terms 1: "), outcome.out());
    return outcome.out().lines().skip(1).map(line -> line.split("\t", -1)).toList();
  }

  private static List<String> terms(List<String[]> table) {
    return table.stream().map(row -> row[0]).toList();
  }

  private static List<String> shop() {
    return List.of(
        "Vorlix running shoes for the road, 42",
        "Vorlix hiking shoes with laces",
        "VORLIX shoe, in leather",
        "Blue shoes by Tam Fai Kee",
        "Tam Fai Kee bamboo steamer",
        "A wok from Tam Fai Kee",
        "=Socks in wool");
  }

  @Test
  void listsWordsAndNamesInTheirCommonestSpellingWithTheUnknownFirst() throws IOException {
    List<String[]> table = table(shop());
    List<String> terms = terms(table);
    assertEquals(
        List.of("Vorlix", "", "Vorlix running shoes for the road, 42", "3"), List.of(table.get(0)));
    assertTrue(terms.containsAll(List.of("shoes", "Tam Fai Kee")), terms.toString());
    assertEquals("4", table.get(terms.indexOf("shoes"))[3]);
    for (String absent :
        List.of("VORLIX", "shoe", "the", "42", "Tam Fai", "Fai Kee", "shoes with")) {
      assertFalse(terms.contains(absent), absent);
    }
    assertEquals("'=Socks in wool", table.get(terms.indexOf("Socks"))[2]);
    assertEquals(terms.subList(0, 3), terms(table(shop(), "--top=3")));
  }

  @Test
  void aTermThatTheUsersRowsCoverRanksLower() throws IOException {
    Path known = Files.writeString(folder.resolve("known.tsv"), "沃利士\tVorlix\n");
    List<String> titles =
        List.of("with Vorlix", "by Vorlix", "in Vorlix", "with Quenzo", "by Quenzo");
    assertEquals(List.of("Vorlix", "Quenzo"), terms(table(titles)));
    assertEquals(List.of("Quenzo", "Vorlix"), terms(table(titles, "--lexicon", known)));
  }

  @Test
  void joinsTheCharactersOfAnUnknownChineseName() throws IOException {
    List<String> terms = terms(table(List.of("沃翎仕的跑鞋", "沃翎仕登山鞋 42", "黑色沃翎仕皮鞋")));
    assertEquals("沃翎仕", terms.get(0));
    assertFalse(terms.contains("沃翎") || terms.contains("的"), terms.toString());
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    Path docs = Files.writeString(folder.resolve("docs.txt"), "Only English here");
    assertTrue(Outcome.of("terms").err().contains("either --docs or --solr"));
    assertTrue(Outcome.of("terms", "--docs", docs, "--top=0").err().contains("--top must be"));
    assertTrue(Outcome.of("terms", "--docs", docs, "--lang=zh").err().contains("has no words"));
  }
}
