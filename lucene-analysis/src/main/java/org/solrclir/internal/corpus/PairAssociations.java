package org.solrclir.internal.corpus;

import org.solrclir.corpus.Associations;
import org.solrclir.corpus.Frequency;
import org.solrclir.corpus.Statistics;

/** The probabilities that follow from counts of pairs. */
final class PairAssociations implements Associations {

  /** The words in a typical sentence, which is all the company that a wide window gives a word. */
  private static final int SENTENCE_LENGTH = 20;

  private final Statistics statistics;
  private final PairCounts counts;
  private final double documents;
  private final double units;

  /** The number of pairs that each token, or document, is in. */
  private final double company;

  PairAssociations(Statistics statistics, PairCounts counts, int window) {
    this.statistics = statistics;
    this.counts = counts;
    documents = Math.max(1, statistics.size().documents());
    units = counts.byDocument() ? documents : Math.max(1, statistics.size().occurrences());
    company =
        counts.byDocument()
            ? 1
            : Math.max(1, Math.min(2 * (window - 1), Math.min(SENTENCE_LENGTH, units / documents)));
  }

  @Override
  public long count(String x, String y) {
    return seen(x, y).count();
  }

  private PairCounts.Tally seen(String x, String y) {
    return counts.inOrder(x, y).plus(counts.inOrder(y, x));
  }

  @Override
  public long adjacent(String first, String second) {
    return counts.inOrder(first, second).adjacent();
  }

  @Override
  public double expected(String x, String y) {
    return probability(x) * probability(y) * pairsExamined(x, y);
  }

  @Override
  public double jointProbability(String x, String y) {
    long count = count(x, y);
    return count == 0 ? 0 : count / pairsExamined(x, y);
  }

  @Override
  public double mutualInformation(String x, String y) {
    long count = count(x, y);
    return count == 0 ? 0 : Math.log(count / expected(x, y)) / Math.log(2);
  }

  @Override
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
