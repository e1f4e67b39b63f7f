package org.solrclir.internal.collections;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.TTest;

/**
 * One method's rankings for the topics of a collection.
 *
 * @param rankings the ids found for each topic, best first
 */
public record Run(String name, List<TestCollection.Topic> topics, List<List<String>> rankings) {

  /** Each topic's score. */
  public double[] scores(Metric metric) {
    return IntStream.range(0, topics.size())
        .mapToDouble(i -> metric.of(rankings.get(i), topics.get(i).grades()))
        .toArray();
  }

  /** The mean score. */
  public double mean(Metric metric) {
    return Arrays.stream(scores(metric)).average().orElse(0);
  }

  /** The mean over topics of F1, the harmonic mean of a whole ranking's precision and recall. */
  public double meanF1() {
    return IntStream.range(0, topics.size())
        .mapToDouble(i -> f1(rankings.get(i), topics.get(i).grades().keySet()))
        .average()
        .orElse(0);
  }

  private static double f1(List<String> found, Set<String> relevant) {
    return 2.0
        * found.stream().filter(relevant::contains).count()
        / (found.size() + relevant.size());
  }

  /** The mean interpolated precision at each of the eleven recall levels. */
  public double[] precisionByRecall() {
    double[] means = new double[11];
    for (int i = 0; i < topics.size(); i++) {
      double[] levels = Metric.interpolatedPrecision(rankings.get(i), topics.get(i).grades());
      Arrays.setAll(means, level -> means[level] + levels[level] / topics.size());
    }
    return means;
  }

  /** The two-sided p-value of a paired t-test against another run; 1 where nothing can be said. */
  public double significance(Run other, Metric metric) {
    if (topics.size() < 2) {
      return 1;
    }
    double p = new TTest().pairedTTest(scores(metric), other.scores(metric));
    return Double.isNaN(p) ? 1 : p;
  }

  /** The run on every second topic, starting with the first (0) or the second (1). */
  public Run half(int offset) {
    int[] kept = IntStream.range(0, topics.size()).filter(i -> i % 2 == offset).toArray();
    return new Run(
        name,
        Arrays.stream(kept).mapToObj(topics::get).toList(),
        Arrays.stream(kept).mapToObj(rankings::get).toList());
  }

  /** Writes the run in TREC's format, with scores that keep its order. */
  public void writeTrec(Appendable out) throws IOException {
    String tag = name.replaceAll("\\s+", "_");
    for (int i = 0; i < topics.size(); i++) {
      List<String> ranking = rankings.get(i);
      for (int rank = 1; rank <= ranking.size(); rank++) {
        String id = ranking.get(rank - 1).replace(" ", "%20");
        out.append(
            topics.get(i).id()
                + " Q0 "
                + id
                + ' '
                + rank
                + ' '
                + (ranking.size() - rank + 1)
                + ' '
                + tag
                + '\n');
      }
    }
  }
}
