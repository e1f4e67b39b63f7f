package org.solrclir.cli.internal.check;

import java.io.IOException;

/**
 * Asks whether a node's {@code lib} has a class, with a search that changes nothing.
 *
 * <p>The function {@code strdist} takes the name of a class, which Solr looks up with the core's
 * class loader. Ours are no string distances, so the search always fails: with "Error loading
 * class" if the class is absent, and otherwise with a failed cast, before any instance is made.
 */
final class ClassProbe {
  enum Result {
    PRESENT,
    ABSENT,
    UNKNOWN
  }

  private ClassProbe() {}

  static Result ask(Target target, Node node, Part part) {
    String filter = "{!func}strdist('a','a'," + part.className() + ")";
    try {
      target.get(node.path("/select"), "q", "*:*", "fq", filter, "rows", "0", "distrib", "false");
      return Result.UNKNOWN;
    } catch (IOException e) {
      if (lacks(e, part)) {
        return Result.ABSENT;
      }
      boolean castFailed = String.valueOf(e.getMessage()).contains("class " + part.className());
      return castFailed ? Result.PRESENT : Result.UNKNOWN;
    }
  }

  /** Whether Solr failed because it did not find the part's class. */
  static boolean lacks(IOException failure, Part part) {
    return String.valueOf(failure.getMessage())
        .contains("Error loading class '" + part.className());
  }
}
