package org.solrclir.internal.weights;

/**
 * The cost of a reading: the negative logarithm of its probability, as a weighted sum of features.
 * It is immutable, and remembers its features for the fit.
 */
public final class Cost {
  private final Coefficients coefficients;
  private final double value;
  private final Term terms;

  /** A linked list of features with their values. */
  private record Term(CostFeature feature, double amount, Term rest) {}

  /** A cost of nothing, to add features to. */
  public Cost(Coefficients coefficients) {
    this(coefficients, 0, null);
  }

  private Cost(Coefficients coefficients, double value, Term terms) {
    this.coefficients = coefficients;
    this.value = value;
    this.terms = terms;
  }

  public double value() {
    return value;
  }

  /** This cost with a feature of value 1. */
  public Cost plus(CostFeature feature) {
    return plus(feature, 1);
  }

  /** This cost with a feature. */
  public Cost plus(CostFeature feature, double amount) {
    return amount == 0
        ? this
        : new Cost(
            coefficients,
            value + coefficients.of(feature) * amount,
            new Term(feature, amount, terms));
  }

  /** This cost with an amount that is a rule, and so is not fitted. */
  public Cost plus(double fixed) {
    return new Cost(coefficients, value + fixed, terms);
  }

  /** The greater of two costs. */
  public Cost max(Cost other) {
    return other.value > value ? other : this;
  }

  /** The lesser of two costs. */
  public Cost min(Cost other) {
    return other.value < value ? other : this;
  }

  /** Adds a multiple of each feature's value to its place in an array. */
  public void addFeaturesTo(double[] sums, double factor) {
    for (Term term = terms; term != null; term = term.rest) {
      sums[term.feature.ordinal()] += factor * term.amount;
    }
  }

  /** The same features under other coefficients. */
  public Cost under(Coefficients others) {
    double change = 0;
    for (Term term = terms; term != null; term = term.rest) {
      change += (others.of(term.feature) - coefficients.of(term.feature)) * term.amount;
    }
    return new Cost(others, value + change, terms);
  }
}
