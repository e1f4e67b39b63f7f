package org.solrclir.model;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/**
 * One translation of a segment.
 *
 * @param weight its share of the segment, above 0; a segment's weights add up to 1
 * @param confidence the probability that it renders the word; null if its strategy gives none
 * @param impact in a collection of both languages, what a match scores in place of the weight and
 *     its terms' idf; otherwise null
 */
public record Candidate(
    String text, double weight, Origin origin, Evidence evidence, Double confidence, Double impact)
    implements Serializable {

  /** The least confidence with which a candidate makes a document match, unless another is set. */
  public static final double DEFAULT_MIN_CONFIDENCE = 0.1;

  public Candidate {
    if (confidence != null && !(confidence >= 0 && confidence <= 1)) {
      throw new IllegalArgumentException("confidence must be from 0 to 1, not " + confidence);
    }
    Impacts.check(impact);
    if (text.isBlank()) {
      throw new IllegalArgumentException("a candidate needs text");
    }
    if (!(weight > 0 && weight <= 1)) {
      throw new IllegalArgumentException("weight must be above 0 and at most 1, not " + weight);
    }
  }

  /** A candidate that scores by its weight and its terms' idf. */
  public Candidate(
      String text, double weight, Origin origin, Evidence evidence, Double confidence) {
    this(text, weight, origin, evidence, confidence, null);
  }

  /** A candidate that has no confidence, and so always matches. */
  public Candidate(String text, double weight, Origin origin, Evidence evidence) {
    this(text, weight, origin, evidence, null);
  }

  /** A candidate that comes with no evidence either. */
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
    return new Candidate(text, newWeight, origin, evidence, confidence, impact);
  }

  /** This candidate with another impact, or with none if that is null. */
  public Candidate withImpact(Double newImpact) {
    return new Candidate(text, weight, origin, evidence, confidence, newImpact);
  }

  /**
   * Whether a document matches the word through this candidate. If not, the candidate can only add
   * to the score of a document that matches otherwise.
   */
  public boolean matches(double minConfidence) {
    return confidence == null || confidence >= minConfidence;
  }
}
