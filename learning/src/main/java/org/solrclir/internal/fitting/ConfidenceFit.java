package org.solrclir.internal.fitting;

import java.util.List;
import org.solrclir.internal.confidence.Estimate;
import org.solrclir.model.Language;

/**
 * Fits the {@linkplain Estimate confidence} by maximum likelihood. The outcome for a word is any of
 * its right translations, or none if it has none.
 */
final class ConfidenceFit extends Objective {

  private final List<LabelledWord> words;

  private ConfidenceFit(List<LabelledWord> words, double[] start) {
    super(start);
    this.words = words;
  }

  /**
   * The coefficients for words of one language, in the order of the features, searched for from a
   * start.
   */
  static double[] of(List<LabelledWord> words, Language from, double[] start) {
    return new ConfidenceFit(words.stream().filter(word -> word.from() == from).toList(), start)
        .minimum();
  }

  @Override
  double loss(double[] at, double[] slope) {
    double loss = 0;
    for (LabelledWord word : words) {
      double[] odds = new double[word.right().size()];
      double all = 1;
      double right = word.hasRight() ? 0 : 1;
      for (int i = 0; i < odds.length; i++) {
        odds[i] = Math.exp(dot(at, word.observations().get(i).features()));
        all += odds[i];
        right += word.right().get(i) ? odds[i] : 0;
      }
      loss += Math.log(all / right);
      for (int i = 0; i < odds.length; i++) {
        double excess = odds[i] / all - (word.right().get(i) ? odds[i] / right : 0);
        double[] features = word.observations().get(i).features();
        for (int f = 0; f < features.length; f++) {
          slope[f] += excess * features[f];
        }
      }
    }
    // A step that overflows is too long, which the line search must be able to tell.
    return Double.isNaN(loss) ? Double.POSITIVE_INFINITY : loss;
  }

  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }
}
