package org.solrclir.select;

import java.util.stream.DoubleStream;
import org.solrclir.corpus.Associations;

/**
 * The decaying co-occurrence model of Gao et al. (2002, section 3.2), searched greedily:
 *
 * <pre>
 * SIM(x, y) = P(x, y) log(P(x, y) / (P(x) P(y))) exp(-alpha (Dis(x, y) - 1))
 * </pre>
 *
 * Dis is the average distance within a sentence. A sense's cohesion is the sum, over the other
 * words, of its best SIM with their translations.
 */
final class DecayingCooccurrence extends Cohesive {
  private final double alpha;

  DecayingCooccurrence(double alpha) {
    this.alpha = alpha;
  }

  @Override
  public String name() {
    return "decay";
  }

  @Override
  int window() {
    return Associations.SENTENCE;
  }

  @Override
  double similarity(Associations associations, String x, String y) {
    return associations.jointProbability(x, y)
        * associations.mutualInformation(x, y)
        * Math.exp(-alpha * (associations.meanDistance(x, y) - 1));
  }

  @Override
  double cohesion(DoubleStream similarities) {
    return similarities.sum();
  }
}
