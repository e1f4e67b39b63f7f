package org.solrclir.internal.weights;

/** How the weights of a translation become boosts. */
public final class Boosts {
  /** The exponent that evens out weights: even an unlikely translation, once found, is a match. */
  public static final double FLATTENING = 0.4;

  /** The boost of a phrase bonus of weight 1. */
  public static final double BONUS = 0.35;

  private Boosts() {}
}
