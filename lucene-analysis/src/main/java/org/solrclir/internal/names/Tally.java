package org.solrclir.internal.names;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How often each outcome was seen in one context, with Witten and Bell's smoothing. */
final class Tally {
  /** Counts are stored in tenths. */
  private static final double PRECISION = 10;

  /** Expected counts below this are the noise of unlikely alignments. */
  private static final double LEAST_COUNT = 0.25;

  /** Makes up for the outcomes that were too rare to be stored. */
  private static final double NOVELTY = 3;

  private final Map<String, Double> counts = new HashMap<>();
  private double total;

  /** Reads what {@link #format} wrote. */
  static Tally parse(String text) {
    Tally tally = new Tally();
    for (String item : text.isEmpty() ? new String[0] : text.split(",")) {
      int colon = item.indexOf(':');
      tally.add(item.substring(0, colon), Integer.parseInt(item.substring(colon + 1)) / PRECISION);
    }
    return tally;
  }

  /** The counts as text, each less the discount. */
  String format(double discount) {
    return new TreeMap<>(counts)
        .entrySet().stream()
            .filter(entry -> entry.getValue() - discount >= LEAST_COUNT)
            .map(
                entry ->
                    entry.getKey() + ':' + Math.round((entry.getValue() - discount) * PRECISION))
            .collect(Collectors.joining(","));
  }

  void add(String outcome, double count) {
    counts.merge(outcome, count, Double::sum);
    total += count;
  }

  Set<String> outcomes() {
    return counts.keySet();
  }

  /** The outcome's probability here, given its probability in a wider context. */
  double probability(String outcome, double wider) {
    double unseen = NOVELTY * (1 + counts.size());
    Double count = counts.get(outcome);
    return ((count == null ? 0 : count) + unseen * wider) / (total + unseen);
  }
}
