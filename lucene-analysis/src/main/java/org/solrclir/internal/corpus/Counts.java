package org.solrclir.internal.corpus;

import java.util.HashMap;
import java.util.Map;
import org.solrclir.corpus.Frequency;

/**
 * The size of a corpus, and how often some expressions occur in it.
 *
 * @param size its documents and tokens
 * @param chinese roughly how much Chinese it has, in postings: 0 only if it has none
 * @param frequencies the expressions that occur at all
 */
public record Counts(Frequency size, long chinese, Map<String, Frequency> frequencies) {
  /** The counts of no documents. */
  public static final Counts NONE = new Counts(Frequency.ZERO, 0, Map.of());

  /** The counts of two sets of documents together. */
  public Counts plus(Counts other) {
    Map<String, Frequency> sums = new HashMap<>(frequencies);
    other.frequencies.forEach((text, frequency) -> sums.merge(text, frequency, Frequency::plus));
    return new Counts(size.plus(other.size), chinese + other.chinese, sums);
  }
}
