package org.solrclir.internal.confidence;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.solrclir.internal.weights.Coefficients;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.model.Language;

/**
 * The probability that a translation is the one that its word has in this query. The model is a
 * conditional logit over all the word's translations, those that the index lacks included, and one
 * more outcome, that none is right:
 *
 * <pre>
 * P(t) = exp(score(t)) / (1 + sum over the translations u of exp(score(u)))
 * </pre>
 *
 * A score is the sum of the {@linkplain SenseFeature features}, each times its coefficient. So
 * where the index lacks the right translation, the best of the others does not inherit its
 * probability.
 *
 * @param score the logarithm of its odds against none
 */
public record Estimate(Observation observation, double score, double probability) {
  /** The estimates for one word's translations, in their order. */
  public static List<Estimate> of(
      List<Observation> observations, Language from, Coefficients coefficients) {
    double[] scores = new double[observations.size()];
    for (SenseFeature feature : SenseFeature.values()) {
      double coefficient = coefficients.of(from, feature);
      for (int i = 0; i < scores.length; i++) {
        scores[i] += coefficient * observations.get(i).get(feature);
      }
    }
    double total = 1 + Arrays.stream(scores).map(Math::exp).sum();
    return IntStream.range(0, scores.length)
        .mapToObj(i -> new Estimate(observations.get(i), scores[i], Math.exp(scores[i]) / total))
        .toList();
  }

  /**
   * What each feature adds to the logarithm of the odds of a confidence. The word's other
   * translations take their part as {@code other-candidates}, and a rule that set another
   * confidence than the probability as {@code rule}.
   */
  public Map<String, Double> contributions(
      double confidence, Language from, Coefficients coefficients) {
    Map<String, Double> contributions = new LinkedHashMap<>();
    for (SenseFeature feature : SenseFeature.values()) {
      double contribution = coefficients.of(from, feature) * observation.get(feature);
      if (contribution != 0) {
        contributions.put(feature.code(), contribution);
      }
    }
    contributions.put("other-candidates", logOdds(probability) - score);
    if (confidence != probability) {
      contributions.put("rule", logOdds(confidence) - logOdds(probability));
    }
    return contributions;
  }

  /** It is kept finite at 0 and 1, which JSON could not otherwise carry. */
  private static double logOdds(double probability) {
    double inside = Math.max(1e-9, Math.min(1 - 1e-9, probability));
    return Math.log(inside / (1 - inside));
  }
}
