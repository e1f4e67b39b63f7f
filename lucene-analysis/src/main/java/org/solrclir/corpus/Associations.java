package org.solrclir.corpus;

import org.solrclir.text.SentenceGapFilterFactory;

/** The probabilities that follow from counts of pairs. The order within a pair does not matter. */
public final class Associations {
  /** The window that spans a sentence where sentence ends are marked, and so many words if not. */
  public static final int SENTENCE = SentenceGapFilterFactory.GAP;

  /** The words in a typical sentence, which is all the company that a wide window gives a word. */
  private static final int SENTENCE_LENGTH = 20;

  private final Statistics statistics;
  private final PairCounts counts;
  private final double documents;
  private final double units;

  /** The number of pairs that each token, or document, is in. */
  private final double company;

  Associations(Statistics statistics, PairCounts counts, int window) {
    this.statistics = statistics;
    this.counts = counts;
    documents = Math.max(1, statistics.size().documents());
    units = counts.byDocument() ? documents : Math.max(1, statistics.size().occurrences());
    company =
        counts.byDocument()
            ? 1
            : Math.max(1, Math.min(2 * (window - 1), Math.min(SENTENCE_LENGTH, units / documents)));
  }

  /** What was seen of the two, in either order. */
  public PairCounts.Tally seen(String x, String y) {
    return counts.inOrder(x, y).plus(counts.inOrder(y, x));
  }

  /** How often {@code second} was seen closely after {@code first}. */
  public long adjacent(String first, String second) {
    return counts.inOrder(first, second).adjacent();
  }

  /** How often the two would have been seen together if they were independent. */
  public double expected(String x, String y) {
    return probability(x) * probability(y) * pairsExamined(x, y);
  }

  /** P(x, y): the share of all pairs that are this one. */
  public double jointProbability(String x, String y) {
    long count = seen(x, y).count();
    return count == 0 ? 0 : count / pairsExamined(x, y);
  }

  /** log2 P(x, y) / (P(x) P(y)), or 0 for two that were never seen together. */
  public double mutualInformation(String x, String y) {
    long count = seen(x, y).count();
    return count == 0 ? 0 : Math.log(count / expected(x, y)) / Math.log(2);
  }

  /** The average distance at which the two were seen, or 1 if they never were. */
  public double meanDistance(String x, String y) {
    PairCounts.Tally tally = seen(x, y);
    return tally.count() == 0 ? 1 : (double) tally.distance() / tally.count();
  }

  private double probability(String x) {
    Frequency frequency = statistics.frequency(x);
    return Math.min(
        1, (counts.byDocument() ? frequency.documents() : frequency.occurrences()) / units);
  }

  private double pairsExamined(String x, String y) {
    long sampled =
        Math.min(counts.sampled().getOrDefault(x, 0L), counts.sampled().getOrDefault(y, 0L));
    return units * company * Math.min(1, sampled / documents);
  }
}
