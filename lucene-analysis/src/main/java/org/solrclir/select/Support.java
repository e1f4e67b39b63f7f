package org.solrclir.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.corpus.Associations;
import org.solrclir.model.Candidate;
import org.solrclir.model.Evidence;
import org.solrclir.model.Segment;

/**
 * How much likelier the other words' translations make each translation of a word. It is Gao's
 * decaying co-occurrence, as a factor on a weight rather than as a reason to choose:
 *
 * <pre>
 * excess(x, y) = max(0, seen(x, y) / expected(x, y) - 1) exp(-0.05 (Dis(x, y) - 1))
 * lift(x, word) = 1 + sum over the word's translations y of weight(y) excess(x, y)
 * </pre>
 *
 * The lifts are multiplied, each raised to a power that falls with its word's distance in the
 * query.
 */
final class Support {
  private static final double DECAY_RATE = 0.05;

  /** Added to both counts, so that one chance meeting of two rare words proves little. */
  private static final double SMOOTHING = 0.5;

  /** The ratio is capped, so that co-occurrence cannot outweigh the lexicon altogether. */
  private static final double MAX_RATIO = 40;

  /** The number of words on either side that are considered. */
  private static final int REACH = 8;

  private static final double POWER = 0.9;

  private final List<Segment> segments;
  private final Associations associations;

  Support(List<Segment> segments, Associations associations) {
    this.segments = segments;
    this.associations = associations;
  }

  /** A word's candidates, reweighed and with their evidence; only the proportions matter. */
  List<Candidate> weigh(int word) {
    List<Candidate> candidates = segments.get(word).candidates();
    List<Map<String, Double>> support = new ArrayList<>();
    double[] logLifts = new double[candidates.size()];
    for (int i = 0; i < logLifts.length; i++) {
      support.add(new HashMap<>());
      logLifts[i] = logLift(candidates.get(i).text(), word, support.get(i));
    }
    double greatest = Arrays.stream(logLifts).max().orElseThrow();
    List<Candidate> weighed = new ArrayList<>();
    for (int i = 0; i < logLifts.length; i++) {
      Candidate candidate = candidates.get(i);
      Evidence before = candidate.evidence();
      weighed.add(
          new Candidate(
              candidate.text(),
              candidate.weight() * Math.exp(POWER * (logLifts[i] - greatest)),
              candidate.origin(),
              new Evidence(before.prior(), before.documents(), support.get(i))));
    }
    return weighed;
  }

  private double logLift(String text, int word, Map<String, Double> support) {
    double sum = 0;
    double totalInfluence = 0;
    for (int j = Math.max(0, word - REACH); j < Math.min(segments.size(), word + REACH + 1); j++) {
      Segment other = segments.get(j);
      if (other.text().equals(segments.get(word).text())) {
        continue;
      }
      double lift = 1;
      for (Candidate candidate : other.candidates()) {
        double excess = excess(text, candidate.text());
        lift += candidate.weight() * excess;
        if (excess > 0) {
          support.put(candidate.text(), Math.log1p(excess));
        }
      }
      double influence = other.importance() / Math.sqrt(Math.abs(j - word));
      sum += influence * Math.log(lift);
      totalInfluence += influence;
    }
    // The words of one query are correlated, so their evidence is discounted.
    return sum / Math.sqrt(Math.max(1, totalInfluence));
  }

  private double excess(String x, String y) {
    long seen = associations.count(x, y);
    if (seen == 0) {
      return 0;
    }
    double ratio = (seen + SMOOTHING) / (associations.expected(x, y) + SMOOTHING);
    return Math.max(0, Math.min(MAX_RATIO, ratio) - 1)
        * Math.exp(-DECAY_RATE * (associations.meanDistance(x, y) - 1));
  }
}
