package org.solrclir.internal.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.solrclir.internal.confidence.Estimate;
import org.solrclir.internal.weights.Coefficients;

/** How often candidates are right, by the confidence that they were given. */
public final class Calibration {
  private static final double[] FLOORS = {0, 0.01, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8};

  /**
   * The candidates whose confidence is at least a floor, and below the next.
   *
   * @param confidence their mean
   * @param right the share of them that their twins have
   */
  public record Bin(double floor, long candidates, double confidence, double right) {}

  private final long[] counts = new long[FLOORS.length];
  private final double[] confidences = new double[FLOORS.length];
  private final long[] rights = new long[FLOORS.length];

  /**
   * Counts the whole translations of some words that the index has, which are those that can match.
   */
  public void add(List<LabelledWord> words, Coefficients coefficients) {
    for (LabelledWord word : words) {
      List<Estimate> estimates = Estimate.of(word.observations(), word.from(), coefficients);
      for (int i = 0; i < estimates.size(); i++) {
        Estimate estimate = estimates.get(i);
        if (estimate.observation().isPresent() && !estimate.observation().isPart()) {
          int bin =
              (int) Arrays.stream(FLOORS).filter(floor -> floor <= estimate.probability()).count()
                  - 1;
          counts[bin]++;
          confidences[bin] += estimate.probability();
          rights[bin] += word.right().get(i) ? 1 : 0;
        }
      }
    }
  }

  /** The bins that have candidates, lowest first. */
  public List<Bin> bins() {
    return IntStream.range(0, FLOORS.length)
        .filter(i -> counts[i] > 0)
        .mapToObj(
            i ->
                new Bin(
                    FLOORS[i],
                    counts[i],
                    confidences[i] / counts[i],
                    (double) rights[i] / counts[i]))
        .toList();
  }
}
