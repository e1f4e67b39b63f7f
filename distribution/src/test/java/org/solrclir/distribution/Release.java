package org.solrclir.distribution;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The two ends of the range of Solr releases that the plugin supports. */
enum Release {
  OLDEST("9.4.0", "9.8.0"),
  NEWEST("9.10.1", "9.12.3");

  final String solr;
  final String lucene;

  Release(String solr, String lucene) {
    this.solr = solr;
    this.lucene = lucene;
  }

  /** The release's own jars, as its module under {@code servers} has listed them. */
  List<Path> jars() throws IOException {
    Path module = Build.HOME.resolve("distribution/servers/" + name().toLowerCase(Locale.ROOT));
    String classPath = Files.readString(module.resolve("target/classpath"));
    return Stream.of(classPath.strip().split(File.pathSeparator)).map(Path::of).toList();
  }
}
