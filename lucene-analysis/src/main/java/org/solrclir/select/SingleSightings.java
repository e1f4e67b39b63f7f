package org.solrclir.select;

import java.util.List;
import org.solrclir.internal.confidence.Estimate;
import org.solrclir.internal.lexicon.Sighted;
import org.solrclir.model.Candidate;

/**
 * Keeps a translation that was mined from one sighting behind the dictionary's, however much the
 * index favours it. Anyone who can index one sentence can make such a translation.
 */
final class SingleSightings {
  /** Too little to make a document match. */
  private static final double MAX_PROBABILITY = Candidate.DEFAULT_MIN_CONFIDENCE / 2;

  /** The most that it has of the probability of the word's best other translation. */
  private static final double MAX_SHARE = 0.2;

  private SingleSightings() {}

  /** A word's estimates with those capped. The others get back the probability that they took. */
  static List<Estimate> capped(List<Estimate> estimates) {
    double taken =
        estimates.stream()
            .filter(SingleSightings::isSingle)
            .mapToDouble(Estimate::probability)
            .sum();
    if (taken == 0) {
      return estimates;
    }
    double best =
        estimates.stream()
            .filter(estimate -> !isSingle(estimate) && !estimate.observation().isPart())
            .mapToDouble(Estimate::probability)
            .max()
            .orElse(1);
    double cap = Math.min(MAX_PROBABILITY, MAX_SHARE * best);
    double kept =
        estimates.stream()
            .filter(SingleSightings::isSingle)
            .mapToDouble(single -> Math.min(cap, single.probability()))
            .sum();
    double scale = (1 - kept) / (1 - taken);
    return estimates.stream()
        .map(
            e ->
                new Estimate(
                    e.observation(),
                    e.score(),
                    isSingle(e) ? Math.min(cap, e.probability()) : scale * e.probability()))
        .toList();
  }

  private static boolean isSingle(Estimate estimate) {
    return Sighted.isSingle(estimate.observation().sense());
  }
}
