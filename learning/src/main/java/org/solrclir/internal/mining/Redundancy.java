package org.solrclir.internal.mining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.solrclir.internal.mining.Clause.Span;

/**
 * How often the different clauses of one term repeat each candidate (Wu, Lin and Chang 2005,
 * section 3.3). The paper's expansion is part of the score: a candidate gives way to a longer one
 * that keeps more than half of its count.
 */
final class Redundancy {
  private static final double REPEATED = 1.2;
  private static final double EXPANDABLE = -1;

  /** For each candidate, how often each word was seen beyond its free end. */
  private final Map<String, Map<String, Integer>> neighbours = new HashMap<>();

  Redundancy(List<Clause> clauses) {
    // Most terms are seen once, and one clause repeats nothing.
    if (clauses.size() < 2) {
      return;
    }
    Set<String> seen = new HashSet<>();
    for (Clause clause : clauses) {
      if (seen.add(clause.folded())) {
        for (Span span : clause.spans()) {
          neighbours
              .computeIfAbsent(clause.folded(span), candidate -> new HashMap<>())
              .merge(clause.neighbour(span).strip(), 1, Integer::sum);
        }
      }
    }
  }

  /** What its repetition adds to the log-odds of a folded candidate. */
  double of(String candidate) {
    int count = 0;
    int longer = 0;
    for (Map.Entry<String, Integer> word :
        neighbours.getOrDefault(candidate, Map.of()).entrySet()) {
      count += word.getValue();
      longer = word.getKey().isEmpty() ? longer : Math.max(longer, word.getValue());
    }
    return count < 2 ? 0 : REPEATED * Math.log(count) + (2 * longer > count ? EXPANDABLE : 0);
  }
}
