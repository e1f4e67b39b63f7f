package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
  /** The internal packages, and last the public one. */
  private static final List<String> ORDER =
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
          "solr");

  private static final Pattern IMPORT =
      Pattern.compile(
          "(?m)^import (?:static )?org\\.solrclir\\.(?:solr\\.internal\\.|(?=solr\\.))(\\w+)");

  @Test
  void eachPackageImportsOnlyThoseBeforeIt() throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    assertFalse(sources.isEmpty());
    for (Path source : sources) {
      int own = ORDER.indexOf(source.getParent().getFileName().toString());
      assertTrue(own >= 0, source + " is in a package that has no place in the order");
      assertTrue(Files.exists(source.resolveSibling("package-info.java")), source.toString());
      IMPORT
          .matcher(Files.readString(source))
          .results()
          .forEach(
              found ->
                  assertTrue(
                      ORDER.subList(0, own + 1).contains(found.group(1)),
                      source + " imports " + found.group(1)));
    }
  }
}
