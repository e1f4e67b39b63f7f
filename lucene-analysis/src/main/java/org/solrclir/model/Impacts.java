package org.solrclir.model;

/** The range of a candidate's or a phrase's impact. */
final class Impacts {
  private static final int MAX = 1_000_000;

  private Impacts() {}

  static void check(Double impact) {
    if (impact != null && !(impact >= 0 && impact <= MAX)) {
      throw new IllegalArgumentException("impact must be from 0 to " + MAX + ", not " + impact);
    }
  }
}
