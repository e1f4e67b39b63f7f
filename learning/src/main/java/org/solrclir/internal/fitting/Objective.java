package org.solrclir.internal.fitting;

import java.util.Arrays;
import java.util.stream.IntStream;
import opennlp.tools.ml.maxent.quasinewton.QNMinimizer;

/** A loss to minimise, under a standard normal prior on each coordinate. */
abstract class Objective implements opennlp.tools.ml.maxent.quasinewton.Function {
  private static final int MAX_ITERATIONS = 200;
  private static final int MAX_RESTARTS = 30;

  /** A gain in log likelihood that is not worth another restart. */
  private static final double TOLERANCE = 0.5;

  /** Where the minimiser's coordinates, which always start at zero, are counted from. */
  private final double[] origin;

  private final double[] gradient;
  private double[] point;
  private double value;

  /** An objective whose search starts at a point. */
  Objective(double[] start) {
    origin = start.clone();
    gradient = new double[start.length];
  }

  /** The loss at a point. It also adds its gradient there to an array of zeros. */
  abstract double loss(double[] at, double[] slope);

  /**
   * The best point, by L-BFGS. That stops at the first small step, which a loss that is not convex
   * can cause early, so it is restarted until it gains nothing.
   */
  final double[] minimum() {
    double gain = Double.POSITIVE_INFINITY;
    for (int left = MAX_RESTARTS; left > 0 && gain > TOLERANCE && !isLevel(); left--) {
      double before = valueAt(new double[origin.length]);
      gain = before - valueAt(new QNMinimizer(0, 0, MAX_ITERATIONS).minimize(this));
      if (gain > 0) {
        System.arraycopy(point, 0, origin, 0, origin.length);
      }
    }
    return origin.clone();
  }

  /** The line search never ends where there is no slope, as there is none without data. */
  private boolean isLevel() {
    return Arrays.stream(gradientAt(new double[origin.length]))
        .allMatch(slope -> Math.abs(slope) < 1e-3);
  }

  @Override
  public final int getDimension() {
    return origin.length;
  }

  @Override
  public final double valueAt(double[] offset) {
    double[] at =
        IntStream.range(0, origin.length).mapToDouble(i -> origin[i] + offset[i]).toArray();
    if (!Arrays.equals(at, point)) {
      point = at;
      Arrays.fill(gradient, 0);
      value = loss(at, gradient) + Arrays.stream(at).map(x -> x * x / 2).sum();
      Arrays.setAll(gradient, i -> gradient[i] + at[i]);
    }
    return value;
  }

  @Override
  public final double[] gradientAt(double[] offset) {
    valueAt(offset);
    return gradient.clone();
  }
}
