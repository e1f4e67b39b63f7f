package org.solrclir.distribution;

import java.nio.file.Path;

/** What the build has made. */
final class Build {
  static final Path HOME = Path.of(System.getProperty("clir.home"));
  static final String VERSION = System.getProperty("clir.version");
  static final String NAME = "solr-clir-" + VERSION;
  static final Path PLUGIN = HOME.resolve("solr-plugin/target/plugin/" + NAME + ".jar");
  static final Path ZIP = HOME.resolve("distribution/target/" + NAME + ".zip");

  private Build() {}

  /** A module's jar; the suffix is empty, or a classifier after a hyphen. */
  static Path jar(String module, String artifact, String suffix) {
    return HOME.resolve(module + "/target/" + artifact + "-" + VERSION + suffix + ".jar");
  }
}
