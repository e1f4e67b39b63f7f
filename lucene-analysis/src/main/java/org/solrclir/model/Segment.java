package org.solrclir.model;

import java.io.Serializable;
import java.util.List;

/**
 * One word of the query with its translations.
 *
 * @param start the offset of its first character in the query
 * @param end the offset just past its last character
 * @param importance how much it counts beside the other words, above 0 and at most 1
 * @param candidates its translations, in falling weight
 */
public record Segment(
    String text, int start, int end, double importance, List<Candidate> candidates)
    implements Serializable {

  public Segment {
    if (start < 0 || end <= start) {
      throw new IllegalArgumentException("a segment cannot run from " + start + " to " + end);
    }
    if (!(importance > 0 && importance <= 1)) {
      throw new IllegalArgumentException(
          "importance must be above 0 and at most 1, not " + importance);
    }
    if (candidates.isEmpty()) {
      throw new IllegalArgumentException("segment '" + text + "' needs a candidate");
    }
    candidates = List.copyOf(candidates);
  }

  /** Whether the word is searched only as it was typed. */
  public boolean isUntranslated() {
    return candidates.size() == 1 && candidates.get(0).origin() == Origin.ORIGINAL;
  }

  /** This segment with other candidates. */
  public Segment withCandidates(List<Candidate> newCandidates) {
    return new Segment(text, start, end, importance, newCandidates);
  }
}
