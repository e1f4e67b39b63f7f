package org.solrclir.model;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/**
 * One translation of a segment.
 *
 * @param weight its share of the segment, above 0; a segment's weights add up to 1
 */
public record Candidate(String text, double weight, Origin origin, Evidence evidence)
    implements Serializable {

  public Candidate {
    if (text.isBlank()) {
      throw new IllegalArgumentException("a candidate needs text");
    }
    if (!(weight > 0 && weight <= 1)) {
      throw new IllegalArgumentException("weight must be above 0 and at most 1, not " + weight);
    }
  }

  /** A candidate that comes with no evidence. */
  public Candidate(String text, double weight, Origin origin) {
    this(text, weight, origin, Evidence.NONE);
  }

  /** The candidates in falling weight, scaled so that their weights add up to 1. */
  public static List<Candidate> normalize(List<Candidate> candidates) {
    double total = candidates.stream().mapToDouble(Candidate::weight).sum();
    return candidates.stream()
        .map(candidate -> candidate.withWeight(Math.min(1, candidate.weight / total)))
        .sorted(Comparator.comparingDouble(Candidate::weight).reversed())
        .toList();
  }

  /** This candidate with another weight. */
  public Candidate withWeight(double newWeight) {
    return new Candidate(text, newWeight, origin, evidence);
  }
}
