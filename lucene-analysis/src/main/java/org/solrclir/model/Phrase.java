package org.solrclir.model;

import java.io.Serializable;

/**
 * Translations of neighbouring words that earn a document a bonus for having them close together.
 *
 * @param start the offset in the query of the first of those words
 * @param end the offset just past the last
 * @param weight how likely it is that the words mean this, above 0 and at most 1
 */
public record Phrase(String text, int start, int end, double weight) implements Serializable {

  public Phrase {
    if (start < 0 || end <= start) {
      throw new IllegalArgumentException("a phrase cannot run from " + start + " to " + end);
    }
    if (!(weight > 0 && weight <= 1)) {
      throw new IllegalArgumentException("weight must be above 0 and at most 1, not " + weight);
    }
  }
}
