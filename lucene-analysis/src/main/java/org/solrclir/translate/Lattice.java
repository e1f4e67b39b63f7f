package org.solrclir.translate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** The paths of readings through a span: the best one, and how likely each reading is. */
final class Lattice {
  private final int start;
  private final int end;
  private final List<Reading> readings;
  private final double[] forward;
  private final double[] backward;

  /** The lattice of those readings that lie within the span and can be part of a path. */
  Lattice(int start, int end, Collection<Reading> all) {
    this.start = start;
    this.end = end;
    readings =
        all.stream()
            .filter(r -> r.start() >= start && r.end() <= end && r.kind() != Reading.Kind.PHRASE)
            .sorted(Comparator.comparingInt(Reading::start))
            .toList();
    forward = unreached();
    backward = unreached();
    forward[0] = 0;
    backward[end - start] = 0;
    for (Reading r : readings) {
      forward[r.end() - start] =
          either(forward[r.end() - start], forward[r.start() - start] + r.cost());
    }
    for (int i = readings.size() - 1; i >= 0; i--) {
      Reading r = readings.get(i);
      backward[r.start() - start] =
          either(backward[r.start() - start], backward[r.end() - start] + r.cost());
    }
  }

  private double[] unreached() {
    double[] costs = new double[end - start + 1];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    return costs;
  }

  /** The cost of taking either of two ways. */
  private static double either(double a, double b) {
    double least = Math.min(a, b);
    return least == Double.POSITIVE_INFINITY
        ? least
        : least - Math.log1p(Math.exp(least - Math.max(a, b)));
  }

  List<Reading> readings() {
    return readings;
  }

  /** The probability that the path goes through this reading, which need not be one of its own. */
  double probability(Reading reading) {
    return Math.exp(
        backward[0]
            - forward[reading.start() - start]
            - reading.cost()
            - backward[reading.end() - start]);
  }

  /** The cheapest path; empty if there is none. */
  List<Reading> bestPath() {
    double[] costs = unreached();
    Reading[] arrivals = new Reading[costs.length];
    costs[0] = 0;
    for (Reading reading : readings) {
      double cost = costs[reading.start() - start] + reading.cost();
      if (cost < costs[reading.end() - start]) {
        costs[reading.end() - start] = cost;
        arrivals[reading.end() - start] = reading;
      }
    }
    Deque<Reading> path = new ArrayDeque<>();
    for (Reading last = arrivals[end - start];
        last != null;
        last = arrivals[last.start() - start]) {
      path.addFirst(last);
    }
    return List.copyOf(path);
  }
}
