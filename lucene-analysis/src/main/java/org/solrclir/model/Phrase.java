package org.solrclir.model;

import java.io.Serializable;

/**
 * Translations of neighbouring words that earn a document a bonus for having them close together.
 *
 * @param start the offset in the query of the first of those words
 * @param end the offset just past the last
 * @param weight how likely it is that the words mean this, above 0 and at most 1
 * @param impact as {@link Candidate#impact}
 */
public record Phrase(String text, int start, int end, double weight, Double impact)
    implements Serializable {

  public Phrase {
    Impacts.check(impact);
    if (start < 0 || end <= start) {
      throw new IllegalArgumentException("a phrase cannot run from " + start + " to " + end);
    }
    if (!(weight > 0 && weight <= 1)) {
      throw new IllegalArgumentException("weight must be above 0 and at most 1, not " + weight);
    }
  }

  /** A phrase that scores by its weight and its terms' idf. */
  public Phrase(String text, int start, int end, double weight) {
    this(text, start, end, weight, null);
  }

  /** This phrase with another impact, or with none if that is null. */
  public Phrase withImpact(Double newImpact) {
    return new Phrase(text, start, end, weight, newImpact);
  }
}
