package org.solrclir.internal.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.weights.Coefficients;
import org.solrclir.internal.weights.CostFeature;
import org.solrclir.internal.weights.SenseFeature;

/**
 * Fits the lattice's costs. No twin says how its query is segmented, so the fit favours the paths
 * whose words it translates, by minimising
 *
 * <pre>
 * -log sum over paths of P(path) exp(reward(path))
 * </pre>
 */
final class CostFit extends Objective {

  private static final CostFeature[] FEATURES = CostFeature.values();

  private final List<LabelledLattice> lattices;

  private CostFit(List<LabelledLattice> lattices, double[] start) {
    super(start);
    this.lattices = lattices;
  }

  /** The best moves from the priors, in the order of the features, searched for from a start. */
  static double[] moves(List<LabelledLattice> lattices, double[] start) {
    return new CostFit(lattices, start).minimum();
  }

  /** The priors, each moved by some standard deviations. */
  static double[] costs(double[] moves) {
    return Arrays.stream(FEATURES)
        .mapToDouble(feature -> feature.prior() + spread(feature) * moves[feature.ordinal()])
        .toArray();
  }

  /**
   * The standard deviation of a coefficient's prior. It is narrow, since the reward only stands in
   * for retrieval: with five times as much, names were read as unknown characters.
   */
  private static double spread(CostFeature feature) {
    return feature.prior() == 0 ? 0.1 : 0.02 * Math.abs(feature.prior());
  }

  /** Coefficients that can segment a query, though not weigh its translations. */
  static Coefficients segmenting(double[] moves) {
    return new Coefficients(costs(moves), from -> new double[SenseFeature.values().length]);
  }

  @Override
  double loss(double[] at, double[] slope) {
    Coefficients coefficients = segmenting(at);
    double loss = 0;
    for (LabelledLattice example : lattices) {
      List<Reading> plain =
          example.readings().stream().map(r -> r.withCost(r.cost().under(coefficients))).toList();
      List<Reading> rewarded =
          IntStream.range(0, plain.size())
              .mapToObj(i -> plain.get(i).withCost(plain.get(i).cost().plus(-example.rewards()[i])))
              .toList();
      loss +=
          cost(new Lattice(example.query(), rewarded), slope, 1)
              + cost(new Lattice(example.query(), plain), slope, -1);
    }
    Arrays.setAll(slope, f -> slope[f] * spread(FEATURES[f]));
    return loss;
  }

  /**
   * The cost of all a lattice's paths, with a sign. Its gradient is the features' expected values.
   */
  private static double cost(Lattice lattice, double[] slope, int sign) {
    lattice
        .readings()
        .forEach(
            reading -> reading.cost().addFeaturesTo(slope, sign * lattice.probability(reading)));
    return sign * lattice.cost();
  }
}
