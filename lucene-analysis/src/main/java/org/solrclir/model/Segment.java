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
 * @param unknown whether it needs a translation, and none is known
 * @param suggestions words of the index that sound like it, but are too doubtful to search for
 */
public record Segment(
    String text,
    int start,
    int end,
    double importance,
    List<Candidate> candidates,
    boolean unknown,
    List<Candidate> suggestions)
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
    // They are null in a value that was serialised without them.
    suggestions = suggestions == null ? List.of() : List.copyOf(suggestions);
  }

  /** A word that is not reported as unknown, and has no suggestions. */
  public Segment(String text, int start, int end, double importance, List<Candidate> candidates) {
    this(text, start, end, importance, candidates, false, List.of());
  }

  /** Whether the word is searched only as it was typed. */
  public boolean isUntranslated() {
    return candidates.size() == 1 && candidates.get(0).origin() == Origin.ORIGINAL;
  }

  /** This segment with other candidates. */
  public Segment withCandidates(List<Candidate> newCandidates) {
    return new Segment(text, start, end, importance, newCandidates, unknown, suggestions);
  }
}
