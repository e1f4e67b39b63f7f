package org.solrclir.corpus;

/** How often an expression occurs, summed over the fields. */
public record Frequency(long documents, long occurrences) {
  /** The frequency of what does not occur. */
  public static final Frequency ZERO = new Frequency(0, 0);

  /** The frequency in two sets of documents together. */
  public Frequency plus(Frequency other) {
    return new Frequency(documents + other.documents, occurrences + other.occurrences);
  }
}
