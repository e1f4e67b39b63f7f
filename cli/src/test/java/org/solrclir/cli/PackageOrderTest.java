package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages are listed in the order that data flows, and each imports only those before it. */
class PackageOrderTest {
  @Test
  void theLibrarysPackagesAreInOrder() throws IOException {
    assertInOrder(
        "lucene-analysis",
        Pattern.compile("(?m)^import (?:static )?org\\.solrclir\\.(?:internal\\.)?(\\w+)"),
        List.of(
            "model",
            "text",
            "lexicon",
            "segment",
            "corpus",
            "names",
            "alignment",
            "phrases",
            "syntax",
            "select",
            "translate",
            "query",
            "mining",
            "association",
            "document"));
  }

  /** The internal packages, and last the public one. */
  @Test
  void thePluginsPackagesAreInOrder() throws IOException {
    assertInOrder(
        "solr-plugin",
        Pattern.compile(
            "(?m)^import (?:static )?org\\.solrclir\\.(?:solr\\.internal\\.|(?=solr\\.))(\\w+)"),
        List.of(
            "config",
            "json",
            "request",
            "section",
            "store",
            "dictionary",
            "shards",
            "translation",
            "parser",
            "hits",
            "triples",
            "ui",
            "solr"));
  }

  private static void assertInOrder(String module, Pattern imports, List<String> order)
      throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    assertFalse(sources.isEmpty());
    for (Path source : sources) {
      int own = order.indexOf(source.getParent().getFileName().toString());
      assertTrue(own >= 0, source + " is in a package that has no place in the order");
      assertTrue(Files.exists(source.resolveSibling("package-info.java")), source.toString());
      imports
          .matcher(Files.readString(source))
          .results()
          .forEach(
              found ->
                  assertTrue(
                      order.subList(0, own + 1).contains(found.group(1)),
                      source + " imports " + found.group(1)));
    }
  }
}
