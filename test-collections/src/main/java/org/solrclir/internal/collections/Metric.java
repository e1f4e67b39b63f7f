package org.solrclir.internal.collections;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The measures of one ranking, as trec_eval defines them. */
public enum Metric {
  /** Average precision; its mean over topics is MAP. */
  MAP("MAP") {
    @Override
    public double of(List<String> ranking, Map<String, Integer> grades) {
      return Arrays.stream(precisionAtEachHit(ranking, grades)).sum() / grades.size();
    }
  },
  /** Interpolated precision, averaged over the recall levels 0, 0.1, ... 1. */
  ELEVEN_POINT("11-pt") {
    @Override
    public double of(List<String> ranking, Map<String, Integer> grades) {
      return Arrays.stream(interpolatedPrecision(ranking, grades)).average().orElseThrow();
    }
  },
  /** Normalised discounted cumulative gain of the first ten. */
  NDCG_10("nDCG@10") {
    @Override
    public double of(List<String> ranking, Map<String, Integer> grades) {
      return gain(ranking.stream().map(id -> grades.getOrDefault(id, 0)))
          / gain(grades.values().stream().sorted(Comparator.reverseOrder()));
    }
  },
  /** The share of the relevant documents that are in the ranking at all. */
  RECALL("recall") {
    @Override
    public double of(List<String> ranking, Map<String, Integer> grades) {
      return (double) precisionAtEachHit(ranking, grades).length / grades.size();
    }
  };

  private final String label;

  Metric(String label) {
    this.label = label;
  }

  /** The name that tables give it. */
  public String label() {
    return label;
  }

  /** The score of a ranking of ids, given the grades of the relevant ones. */
  public abstract double of(List<String> ranking, Map<String, Integer> grades);

  /** The best precision at or beyond each of the eleven recall levels. */
  public static double[] interpolatedPrecision(List<String> ranking, Map<String, Integer> grades) {
    double[] precision = precisionAtEachHit(ranking, grades);
    double[] levels = new double[11];
    for (int hit = 0; hit < precision.length; hit++) {
      for (int level = 0; level * grades.size() <= 10 * (hit + 1); level++) {
        levels[level] = Math.max(levels[level], precision[hit]);
      }
    }
    return levels;
  }

  private static double[] precisionAtEachHit(List<String> ranking, Map<String, Integer> grades) {
    int[] ranks =
        IntStream.range(0, ranking.size())
            .filter(i -> grades.containsKey(ranking.get(i)))
            .toArray();
    return IntStream.range(0, ranks.length).mapToDouble(i -> (i + 1.0) / (ranks[i] + 1)).toArray();
  }

  private static double gain(Stream<Integer> grades) {
    List<Integer> top = grades.limit(10).toList();
    return IntStream.range(0, top.size()).mapToDouble(i -> top.get(i) / Math.log(i + 2)).sum();
  }
}
