package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages are listed in the order that data flows, and each imports only those before it. */
class PackageOrderTest {
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (?:static )?org\\.solrclir\\.([a-z.]+)\\.[A-Z]");

  private static final List<String> LIBRARY =
      List.of(
          """
      internal.model model text internal.text internal.weights lexicon internal.lexicon segment internal.segment
      corpus internal.corpus internal.names internal.phrases
      internal.syntax internal.lang.en.syntax internal.lang.zh.syntax internal.triples
      internal.lattice internal.lang.en internal.lang.zh internal.lang
      internal.select internal.confidence select internal.pipeline translate internal.scoring internal.query query
      internal.gist internal.html document internal.suggest
      """
              .split("\\s+"));

  @Test
  void onlyTheReleasedFactoriesPointBackInTheLibrary() throws IOException {
    assertEquals(
        Set.of("Lexicon.java imports internal.lexicon", "Statistics.java imports internal.corpus"),
        backwardImports("lucene-analysis", List.of(), LIBRARY));
  }

  @Test
  void learningComesAfterTheLibrary() throws IOException {
    assertEquals(
        Set.of(),
        backwardImports(
            "learning",
            LIBRARY,
            List.of(
                "internal.alignment",
                "internal.mining",
                "internal.association",
                "internal.fitting",
                "internal.adapting")));
  }

  @Test
  void thePluginsPackagesAreInOrder() throws IOException {
    Stream<String> internal =
        Stream.of(
                "config json remote request section store dictionary prefetch shards translation deletes parser suggest hits triples ui"
                    .split(" "))
            .map(name -> "solr.internal." + name);
    assertEquals(
        Set.of(),
        backwardImports(
            "solr-plugin",
            Stream.concat(
                    LIBRARY.stream(),
                    Stream.of("internal.mining", "internal.formats", "internal.formats.glossary"))
                .toList(),
            Stream.concat(internal, Stream.of("solr")).toList()));
  }

  @Test
  void aQuerysWayNamesSingleLanguagesOnlyWhereTheyAreRegistered() throws IOException {
    Pattern way =
        Pattern.compile(
            "(internal\\.)?(lattice|lang|confidence|select|pipeline|translate|query)|solr\\.internal\\.parser");
    Pattern particular = Pattern.compile("lang\\.(zh|en)\\.|Characters.{1,2}(has|is|isAll)Han");
    Set<String> found = new TreeSet<>();
    for (String module : List.of("lucene-analysis", "solr-plugin")) {
      for (Path source : sources(module)) {
        if (way.matcher(packageOf(source)).matches()
            && particular.matcher(Files.readString(source)).find()) {
          found.add(source.getFileName().toString());
        }
      }
    }
    assertEquals(Set.of("Languages.java", "Pipeline.java"), found);
  }

  private static Set<String> backwardImports(String module, List<String> before, List<String> order)
      throws IOException {
    Set<String> backward = new TreeSet<>();
    for (Path source : sources(module)) {
      int own = order.indexOf(packageOf(source));
      assertTrue(own >= 0, source + " is in a package that has no place in the order");
      assertTrue(Files.exists(source.resolveSibling("package-info.java")), source.toString());
      IMPORT
          .matcher(Files.readString(source))
          .results()
          .map(found -> found.group(1))
          .filter(name -> !before.contains(name) && !order.subList(0, own + 1).contains(name))
          .forEach(name -> backward.add(source.getFileName() + " imports " + name));
    }
    return backward;
  }

  private static List<Path> sources(String module) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
      List<Path> sources = files.filter(Files::isRegularFile).toList();
      assertFalse(sources.isEmpty());
      return sources;
    }
  }

  private static String packageOf(Path source) {
    return source
        .getParent()
        .toString()
        .replaceAll("[/\\\\]", ".")
        .replaceFirst(".*org\\.solrclir\\.", "");
  }
}
