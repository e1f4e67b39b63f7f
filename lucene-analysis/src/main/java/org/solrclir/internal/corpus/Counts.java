package org.solrclir.internal.corpus;

import java.util.HashMap;
import java.util.Map;
import org.solrclir.corpus.Frequency;

/**
 * The size of a corpus, and how often some expressions occur in it.
 *
 * @param size its documents and tokens
 * @param chinese roughly how much Chinese it has, in postings: 0 only if it has none
 * @param languages its documents in each language
 * @param frequencies the expressions that occur at all
 */
public record Counts(
    Frequency size, long chinese, LanguageCounts languages, Map<String, Frequency> frequencies) {
  /** The counts of no documents. */
  public static final Counts NONE = new Counts(Frequency.ZERO, 0, Map.of());

  /** The counts of a corpus whose documents' languages are not known. */
  public Counts(Frequency size, long chinese, Map<String, Frequency> frequencies) {
    this(size, chinese, LanguageCounts.NONE, frequencies);
  }

  /** The same corpus, with the frequencies of other expressions. */
  public Counts with(Map<String, Frequency> others) {
    return new Counts(size, chinese, languages, others);
  }

  /** The counts of two sets of documents together. */
  public Counts plus(Counts other) {
    Map<String, Frequency> sums = new HashMap<>(frequencies);
    other.frequencies.forEach((text, frequency) -> sums.merge(text, frequency, Frequency::plus));
    return new Counts(
        size.plus(other.size), chinese + other.chinese, languages.plus(other.languages), sums);
  }
}
