package org.solrclir.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The project's own pages and sources, as text. */
final class Project {
  static final Path ROOT = Path.of(System.getProperty("clir.home"));

  private static final List<Path> FILES = walk(ROOT).sorted().toList();

  private Project() {}

  /** Every page of the manual, the README and its neighbours included. */
  static List<Path> pages() {
    return files("glob:{*.md,docs/*.md,examples/shop/*.md}");
  }

  /** The files whose path from the root matches, outside the folders that a build makes. */
  static List<Path> files(String glob) {
    List<Path> files =
        FILES.stream().filter(ROOT.getFileSystem().getPathMatcher(glob)::matches).toList();
    if (files.isEmpty()) {
      throw new AssertionError("no file matches " + glob);
    }
    return files;
  }

  private static Stream<Path> walk(Path path) {
    if (!Files.isDirectory(path)) {
      return Stream.of(ROOT.relativize(path));
    }
    try (Stream<Path> children = Files.list(path)) {
      return children
          .filter(child -> !child.getFileName().toString().matches("target|node_modules|\\.git"))
          .toList()
          .stream()
          .flatMap(Project::walk);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(Path file) {
    try {
      return Files.readString(ROOT.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(List<Path> files) {
    return files.stream().map(Project::text).collect(Collectors.joining("\n"));
  }

  /** Each match in order, or what its group holds if the pattern has one. */
  static List<String> matches(String regex, String text) {
    return Pattern.compile(regex, Pattern.MULTILINE)
        .matcher(text)
        .results()
        .map(match -> match.group(match.groupCount()))
        .toList();
  }

  /** The same, sorted and without repeats. */
  static Set<String> names(String regex, String text) {
    return new TreeSet<>(matches(regex, text));
  }
}
