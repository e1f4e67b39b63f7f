package org.solrclir.internal.association;

/**
 * The chi-square test of two terms (Cheng et al., 2004, section 4.1): N (ad - bc)² / ((a + b) (a +
 * c) (b + d) (c + d)), where of N pages a hold both, b and c one each, and d neither.
 */
final class ChiSquare {
  private ChiSquare() {}

  /** Chi-square over N, which is from 0 to 1; and 0 for terms that avoid each other. */
  static double of(long both, long first, long second, long pages) {
    double excess = (double) both * pages - (double) first * second;
    double margins = (double) first * second * (pages - first) * (pages - second);
    return excess <= 0 ? 0 : excess * excess / margins;
  }
}
