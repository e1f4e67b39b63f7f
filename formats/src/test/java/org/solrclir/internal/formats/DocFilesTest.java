package org.solrclir.internal.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.solrclir.text.InputException;

class DocFilesTest {
  @TempDir Path folder;

  private static List<Doc> read(Path path) throws IOException {
    List<Doc> docs = new ArrayList<>();
    new DocFiles(path).forEach(docs::add);
    return docs;
  }

  static Stream<Arguments> sameDocuments() {
    return Stream.of(
        Arguments.of(
            "d.jsonl",
            "{\"id\":1,\"title\":\"银行\",\"text\":\"a, b\"}\r\n\r\n{\"id\":\"2\",\"text\":\"c\"}"),
        Arguments.of(
            "d.json",
            "[{\"ID\":1,\"title\":\"银行\",\"body\":\"a, b\"},\n"
                + "{\"id\":2,\"title\":null,\"text\":[\"c\"]}]"),
        Arguments.of(
            "d.jsonl",
            "// export\n{\"id\":\" 1\",\"title\":\"银行\",\"text\":\"a, b\",}\n"
                + "{\"id\":2,\"text\":\"c\"}"),
        Arguments.of(
            "d.json",
            """
            {"responseHeader": {"status": 0}, "response": {"numFound": 2, "docs": [
              {"id": "1", "title": [" 银行 "], "text": "a, b"}, {"id": "2", "text": "c"}]}}
            """),
        Arguments.of("d.csv", "```csv\nid,title,text,Text\n1,银行,,\"a, b\"\n2,,c,\n```\n"),
        Arguments.of("d.csv", "id,title,text\n1,银行,\"a, b\"\n,,\n2,,c\n"),
        Arguments.of("d.csv", "Export of March\n\nText;Id;Title\na, b;1;银行\nc;2\n"),
        Arguments.of("d.tsv", "1\t银行\ta, b\n2\t\tc\n"));
  }

  @ParameterizedTest
  @MethodSource("sameDocuments")
  void readsEveryFormatAndEncodingAlike(String name, String content) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16", "GB18030")) {
      Path file = Files.writeString(folder.resolve(name), content, Charset.forName(charset));
      assertEquals(List.of(new Doc("1", "银行", "a, b"), new Doc("2", "", "c")), read(file), charset);
    }
  }

  @Test
  void readsAFolderOfTextAndHtml() throws IOException {
    Files.writeString(folder.resolve("a.txt"), "plain\r\n \r\n");
    Files.writeString(folder.resolve("skipped.png"), "picture");
    Files.writeString(
        Files.createDirectory(folder.resolve("sub")).resolve("b.html"),
        "<title>T</title><script>x()</script><h1>One</h1><p>t<b>w</b>o");
    assertEquals(
        List.of(new Doc("a.txt", "a", "plain"), new Doc("sub/b.html", "T", "One\n\ntwo")),
        read(folder));
  }

  @Test
  void aPageIsReadInTheEncodingThatItDeclares() throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("a.html"), "<meta charset=koi8-r><p>мир", Charset.forName("KOI8-R"));
    assertEquals(List.of(new Doc("a.html", "a", "мир")), read(page));
  }

  static Stream<Arguments> badThirdLines() {
    return Stream.of(
        Arguments.of("d.jsonl", "{\"text\":\"a\"}\n\n{\"text\":\"b\"\n{\"text\":\"c\"}"),
        Arguments.of("d.jsonl", "{\"text\":\"a\"}\n\nnonsense"),
        Arguments.of("d.jsonl", "{\"id\":1,\"text\":\"a\"}\n\n{\"id\":1,\"text\":\"b\"}"),
        Arguments.of("d.csv", "id,text\n1,a\n2,b,c\n"),
        Arguments.of("d.csv", "id,text\n1,a\n2,\"b\n3,c\n"));
  }

  @ParameterizedTest
  @MethodSource("badThirdLines")
  void namesTheBadLine(String name, String content) throws IOException {
    Path file = Files.writeString(folder.resolve(name), content);
    String message = assertThrows(InputException.class, () -> read(file)).getMessage();
    assertTrue(message.contains(name + ", line 3:"), message);
  }
}
