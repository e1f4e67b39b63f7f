package org.solrclir.solr;

import java.io.IOException;
import java.io.InputStream;

/**
 * What each version of each format looks like. Users have such bytes, so the files never change.
 */
final class Samples {
  /** The end of an export of the sample of a user's layer. */
  static final String USER_ROWS = "\n行程\tprocess\t0.5\tTW\tdoc 7\n银行\tshore\t0\n";

  private Samples() {}

  static byte[] read(String name) throws IOException {
    return read(1, name);
  }

  static byte[] read(int version, String name) throws IOException {
    try (InputStream in = Samples.class.getResourceAsStream("stored-v" + version + "/" + name)) {
      return in.readAllBytes();
    }
  }
}
