package org.solrclir.select;

import java.util.stream.DoubleStream;
import org.solrclir.corpus.Associations;

/**
 * WCO of Bian and Chen (2000, section 3.1.1): the sense that has the greatest mutual information,
 * MI(x, y) = log2 P(x, y) / (P(x) P(y)), with any translation of another word, in a window of 3.
 */
final class WordCooccurrence extends Cohesive {
  @Override
  public String name() {
    return "wco";
  }

  @Override
  int window() {
    return 3;
  }

  @Override
  double similarity(Associations associations, String x, String y) {
    return associations.mutualInformation(x, y);
  }

  @Override
  double cohesion(DoubleStream similarities) {
    return similarities.max().orElse(0);
  }
}
