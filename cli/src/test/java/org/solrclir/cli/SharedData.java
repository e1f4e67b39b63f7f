package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The test collections, which are not part of the project. */
final class SharedData {
  private SharedData() {}

  /** A collection's folder. Without it the test is skipped, or under CI fails. */
  static Path folder(String name) {
    Path folder = Path.of(System.getProperty("clir.data"), name);
    String absent =
        "the test collection " + folder + " is absent; name its parent with -Dclir.data";
    assertTrue(Files.isDirectory(folder) || System.getenv("CI") == null, absent);
    Assumptions.assumeTrue(Files.isDirectory(folder), absent);
    return folder;
  }
}
