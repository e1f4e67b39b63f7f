package org.solrclir.corpus;

import org.solrclir.text.SentenceGapFilterFactory;

/**
 * How often some expressions stand near each other, in either order. In a large index the counts
 * are those of a sample. Only this library implements it, and may add methods.
 */
public interface Associations {
  /** The window that spans a sentence where sentence ends are marked, and so many words if not. */
  int SENTENCE = SentenceGapFilterFactory.GAP;

  /** How often the two were seen together. */
  long count(String x, String y);

  /** How often {@code second} was seen at most three words after {@code first}. */
  long adjacent(String first, String second);

  /** How often the two would have been seen together if they were independent. */
  double expected(String x, String y);

  /** P(x, y): the share of all pairs that are this one. */
  double jointProbability(String x, String y);

  /** log2 P(x, y) / (P(x) P(y)), or 0 for two that were never seen together. */
  double mutualInformation(String x, String y);

  /** The average distance at which the two were seen, or 1 if they never were. */
  double meanDistance(String x, String y);
}
