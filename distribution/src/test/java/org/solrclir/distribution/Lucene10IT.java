package org.solrclir.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs the library's jar, as it was compiled for Lucene 9, on Lucene 10. */
class Lucene10IT {
  private static final int OLDEST_JAVA = 21;
  private static final Pattern JAVA_VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

  @Test
  void theLibrarySearchesInBothDirections() throws Exception {
    Optional<Path> jdk = newerJdk();
    assumeTrue(jdk.isPresent(), "needs a JDK 21 or later; name one with -Dclir.jdk21=DIR");
    // Lucene 10 comes first, and the library's other dependencies are among the command's.
    List<String> classPath = new ArrayList<>();
    classPath.add(Build.HOME.resolve("distribution/target/lucene-10") + File.separator + "*");
    try (Stream<Path> jars = Files.list(Build.HOME.resolve("cli/target/lib"))) {
      jars.filter(jar -> !jar.getFileName().toString().matches("(lucene|solr)-.*"))
          .forEach(jar -> classPath.add(jar.toString()));
    }
    Process run =
        new ProcessBuilder(
                jdk.get().resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                String.join(File.pathSeparator, classPath),
                Path.of(getClass().getResource("LibraryUser.java").toURI()).toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(run.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, run.waitFor(), output);
    assertTrue(output.contains("Lucene 10: [1, 2, 3, none, 1, 2, 3, none]"), output);
  }

  /** The JDK that a property names, this one, or one that is installed beside it. */
  private static Optional<Path> newerJdk() throws IOException {
    String named = System.getProperty("clir.jdk21", "");
    if (!named.isEmpty()) {
      return Optional.of(Path.of(named));
    }
    Path own = Path.of(System.getProperty("java.home"));
    try (Stream<Path> siblings = Files.list(own.getParent())) {
      for (Path home : Stream.concat(Stream.of(own), siblings.sorted()).toList()) {
        if (Files.isExecutable(home.resolve("bin/javac")) && version(home) >= OLDEST_JAVA) {
          return Optional.of(home);
        }
      }
    }
    return Optional.empty();
  }

  private static int version(Path home) throws IOException {
    Path release = home.resolve("release");
    Matcher found = JAVA_VERSION.matcher(Files.exists(release) ? Files.readString(release) : "");
    return found.find() ? Integer.parseInt(found.group(1)) : 0;
  }
}
