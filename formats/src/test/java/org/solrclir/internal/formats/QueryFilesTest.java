package org.solrclir.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solrclir.text.InputException;

class QueryFilesTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "queries", ".txt"), text);
  }

  private static List<String> read(Path... files) throws IOException {
    return QueryFiles.read(List.of(files)).queries().stream()
        .map(query -> query.text() + " x" + query.searches())
        .toList();
  }

  private static String logged(String params) {
    return "webapp=/solr path=/select params={" + params + "} hits=0 status=0 QTime=3\n";
  }

  private static void assertRefused(Path file, String cause) {
    String message = assertThrows(InputException.class, () -> read(file)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  /** The lines were written by Solr 9.10.1, with two shards. */
  @Test
  void readsOnlyUsersSearchesFromSolrsLogPackedOrNot() throws IOException {
    Path plain = folder.resolve("solr.log");
    try (InputStream in = getClass().getResourceAsStream("solr-9.10.txt")) {
      Files.copy(in, plain);
    }
    Path packed = folder.resolve("solr.log.1.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(plain, out);
    }
    assertEquals(
        List.of("出前一丁 麻油味 x2", "獅球嘜 100% a+b&c=d} x2", "威露士 x2", "藍妹 啤酒 x2"), read(plain, packed));
    assertRefused(Files.write(packed, Arrays.copyOf(Files.readAllBytes(packed), 200)), "gzip");
  }

  @Test
  void findsTheQueryInJsonAndLocalParametersAndSkipsWhatIsNoNewSearch() throws IOException {
    String log =
        logged("json={\"query\":{\"bool\":{\"must\":[{\"clir\":{\"query\":\"熊猫\"}}]}}}")
            + logged("json={query:'熊猫'}")
            + logged("q={!type%3Dclir+v%3D'竹子+}'}&start=0")
            + logged("q=熊猫&start=10")
            + logged("q=熊猫&event=newSearcher")
            + logged("q={!terms+f%3Did}熊猫")
            + logged("q=" + "长".repeat(100_000))
            + "WARN o.a.s.c.S.SlowRequest slow: "
            + logged("q=熊猫");
    assertEquals(List.of("熊猫 x2", "竹子 } x1"), read(file(log)));
  }

  @Test
  void readsAnNcsaLog() throws IOException {
    String log =
        List.of("select?q=%E7%86%8A%E7%8C%AB+a", "select?q=100%", "clir/suggest?q=a", "select")
            .stream()
            .map(
                url ->
                    "127.0.0.1 - - [01/Mar/2025:10:00:00 +0000] \"GET /solr/shop/"
                        + url
                        + " HTTP/1.1\" 200 512\n")
            .collect(Collectors.joining());
    assertEquals(List.of("熊猫 a x1"), read(file(log)));
  }

  @Test
  void readsListsAndTablesAlike() throws IOException {
    for (String text :
        List.of(
            "竹子\n熊猫, 老虎\n\n熊猫, 老虎\n",
            "query\r\n竹子\r\n熊猫, 老虎\r\n熊猫,　老虎 \r\n",
            "      2 熊猫, 老虎\n      1 竹子\n",
            "竹子\t1\n熊猫, 老虎\t2\n",
            "q1\t竹子\nq2\t熊猫, 老虎\nq3\t熊猫, 老虎\n",
            "# Report\nMarch\n\nRank,Search term,Total unique searches\n1,\"熊猫, 老虎\",2\n2,竹子,1.0\n",
            "次数;搜索词\n1;竹子\n2;熊猫, 老虎\n3;合计\n")) {
      assertEquals(List.of("熊猫, 老虎 x2", "竹子 x1"), read(file(text)), text);
    }
    Path big5 = file("");
    Files.writeString(big5, "query,count\n臺灣的銀行,\"1,200\"\n", Charset.forName("Big5"));
    assertEquals(List.of("臺灣的銀行 x1200"), read(big5));
  }

  @Test
  void refusesWhatItCannotReadWithTheCause() throws IOException {
    assertRefused(file("query,count\n熊猫,many\n"), "line 2: the count 'many'");
    assertRefused(file("熊猫\t3\t4\n竹子\t1\t0\n"), "need a header");
    assertRefused(file("2025-03-01 10:00:00.000 INFO  (main) started\n"), "no queries");
    assertRefused(
        Files.write(folder.resolve("a.zip"), "PK\3\4\0\0\0\0\1".getBytes(UTF_8)), "a.zip");
  }

  @Test
  void keepsTheCommonestQueriesWithinItsLimitsAndSaysSo() throws IOException {
    String rare =
        IntStream.range(0, QueryFiles.MAX_QUERIES)
            .mapToObj(i -> "rare " + i + "\n")
            .collect(Collectors.joining());
    QueryFiles files =
        QueryFiles.read(List.of(file("熊猫\n熊猫\n" + rare + "长".repeat(100_000) + "\n熊猫\n")));
    assertEquals(new QueryFiles.Query("熊猫", 3), files.queries().get(0));
    assertEquals(
        List.of(
            "left out 1 searches for queries of more than 2,000 characters",
            "left out 50,001 searches for the rarest queries, as there are more than 100,000"),
        files.warnings());
  }
}
