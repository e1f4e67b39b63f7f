package org.solrclir.internal.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TermListTest {
  private static final List<String> TERMS = List.of("hash table", "last in, first out", "C#");

  @TempDir private Path folder;

  private List<String> read(String text) throws IOException {
    return TermList.read(Files.writeString(folder.resolve("terms"), text));
  }

  @Test
  void aCommaInAListStaysInItsTerm() throws IOException {
    assertEquals(TERMS, read("# Wanted\nhash table\nlast in, first out\nC#\n"));
    assertEquals(List.of("last in, first out"), read("last in, first out"));
  }

  @Test
  void aHeaderNamesTheColumn() throws IOException {
    assertEquals(TERMS, read("Wanted\n\nnote\tTerm\na\thash table\nb\tlast in, first out\nc\tC#"));
  }

  @Test
  void coloursAndFencesAreNoPartOfATerm() throws IOException {
    assertEquals(TERMS, read("```\n\u001B[32mhash table\u001B[0m\nlast in, first out\nC#\n```"));
  }

  @Test
  void aTableGivesItsFirstColumn() throws IOException {
    assertEquals(TERMS, read("hash table,散列表\r\n\"last in, first out\",后进先出\r\nC#,\r\n"));
    assertEquals(TERMS, read("hash table;散列表\nlast in, first out;后进先出\nC#;\n"));
    assertEquals(TERMS, read("\"hash\ntable\"\t散列表\nlast in, first out\t后进先出\nC#\t语言\n"));
  }
}
