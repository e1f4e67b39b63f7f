package org.solrclir.internal.corpus;

import java.util.HashMap;
import java.util.Map;

/**
 * How often expressions were seen near each other. A large index is only sampled, and less of it
 * for a commoner expression; a pair was looked for in the smaller of its two samples.
 *
 * @param byDocument whether the fields lack positions, so that a pair counts once for each document
 * @param sampled the number of documents in which each expression was looked for
 * @param pairs the pairs that were seen at all
 */
public record PairCounts(boolean byDocument, Map<String, Long> sampled, Map<Pair, Tally> pairs) {
  /** The counts of no documents. */
  public static final PairCounts NONE = new PairCounts(false, Map.of(), Map.of());

  /** At most this many expressions can be counted together. */
  public static final int MAX_EXPRESSIONS = 512;

  /** The greatest distance at which two words count as side by side. */
  public static final int ADJACENT = 3;

  /** Two expressions, in the order in which they stood. */
  public record Pair(String first, String second) {}

  /**
   * What was seen of a pair.
   *
   * @param distance the sum of the distances, neighbours being 1 apart
   * @param adjacent how many of the occurrences were {@linkplain #ADJACENT side by side}
   */
  public record Tally(long count, long distance, long adjacent) {
    /** Nothing seen. */
    public static final Tally ZERO = new Tally(0, 0, 0);

    /** Both tallies together. */
    public Tally plus(Tally other) {
      return new Tally(count + other.count, distance + other.distance, adjacent + other.adjacent);
    }
  }

  /** What was seen of {@code first} followed by {@code second}. */
  public Tally inOrder(String first, String second) {
    return pairs.getOrDefault(new Pair(first, second), Tally.ZERO);
  }

  /** The counts of two sets of documents together. */
  public PairCounts plus(PairCounts other) {
    Map<String, Long> allSampled = new HashMap<>(sampled);
    other.sampled.forEach((text, documents) -> allSampled.merge(text, documents, Long::sum));
    Map<Pair, Tally> allPairs = new HashMap<>(pairs);
    other.pairs.forEach((pair, tally) -> allPairs.merge(pair, tally, Tally::plus));
    return new PairCounts(byDocument || other.byDocument, allSampled, allPairs);
  }
}
