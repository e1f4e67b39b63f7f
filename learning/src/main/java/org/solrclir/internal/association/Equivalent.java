package org.solrclir.internal.association;

import java.util.Comparator;

/**
 * A likely translation of a term.
 *
 * @param score higher for a likelier translation of the same term
 * @param association the evidence; for a translation through English, that of its last step
 * @param pivot the English term that led to it, or empty for a direct translation
 */
public record Equivalent(double score, Association association, String pivot) {
  static final Comparator<Equivalent> BEST_FIRST =
      Comparator.comparingDouble(Equivalent::score).reversed();

  /** The translation, as the text spells it. */
  public String text() {
    return association.text();
  }

  Equivalent withScore(double newScore) {
    return new Equivalent(newScore, association, pivot);
  }
}
