package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folders of the test collections. */
final class TestData {
  /** The project's own collection, which is model-written. */
  static final Path SHOP = Project.ROOT.resolve("examples/shop");

  private TestData() {}

  /** A public collection. The test is skipped unless {@code -Dclir.data} names their folder. */
  static Path folder(String name) {
    String parent = System.getProperty("clir.data", "");
    assumeFalse(parent.isEmpty(), "needs the public collections; name them with -Dclir.data=DIR");
    Path folder = Project.ROOT.resolve(parent).resolve(name);
    assertTrue(Files.isDirectory(folder), "the test collection " + folder + " is absent");
    return folder;
  }
}
