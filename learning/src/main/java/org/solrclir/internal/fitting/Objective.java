package org.solrclir.internal.fitting;

import java.util.Arrays;
import opennlp.tools.ml.maxent.quasinewton.QNMinimizer;

/** A loss to minimise, whose point is the coefficients' distance from their priors. */
abstract class Objective implements opennlp.tools.ml.maxent.quasinewton.Function {
  private static final int MAX_ITERATIONS = 200;

  private final double[] gradient;
  private double[] point;
  private double value;

  Objective(int dimension) {
    gradient = new double[dimension];
  }

  /** The loss at a point. It also adds its gradient there to an array of zeros. */
  abstract double loss(double[] at, double[] slope);

  /** The point of least loss, plus the squares of its coordinates times a penalty, by L-BFGS. */
  final double[] minimum(double penalty) {
    return new QNMinimizer(0, penalty, MAX_ITERATIONS).minimize(this);
  }

  @Override
  public final int getDimension() {
    return gradient.length;
  }

  @Override
  public final double valueAt(double[] at) {
    if (!Arrays.equals(at, point)) {
      point = at.clone();
      Arrays.fill(gradient, 0);
      value = loss(point, gradient);
    }
    return value;
  }

  @Override
  public final double[] gradientAt(double[] at) {
    valueAt(at);
    return gradient.clone();
  }
}
