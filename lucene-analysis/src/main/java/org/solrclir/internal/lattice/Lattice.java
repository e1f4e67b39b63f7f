package org.solrclir.internal.lattice;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** The paths of readings through a span: the best one, and how likely each reading is. */
public final class Lattice {
  private final QueryText query;
  private final List<Reading> proposed;
  private final int start;
  private final int end;
  private final List<Reading> readings;
  private final double[] forward;
  private final double[] backward;

  /** The lattice of these readings of a whole query. */
  public Lattice(QueryText query, List<Reading> proposed) {
    this(query, 0, query.length(), proposed);
  }

  /** The lattice of those of the readings that lie within a span. */
  public Lattice(QueryText query, int start, int end, List<Reading> proposed) {
    this.query = query;
    this.proposed = List.copyOf(proposed);
    this.start = start;
    this.end = end;
    readings =
        proposed.stream()
            .filter(r -> r.start() >= start && r.end() <= end && r.kind() != Reading.Kind.PHRASE)
            .sorted(Comparator.comparingInt(Reading::start))
            .toList();
    forward = unreached();
    backward = unreached();
    forward[0] = 0;
    backward[end - start] = 0;
    for (Reading r : readings) {
      forward[r.end() - start] =
          either(forward[r.end() - start], forward[r.start() - start] + r.cost().value());
    }
    for (int i = readings.size() - 1; i >= 0; i--) {
      Reading r = readings.get(i);
      backward[r.start() - start] =
          either(backward[r.start() - start], backward[r.end() - start] + r.cost().value());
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

  public QueryText query() {
    return query;
  }

  /** All readings, phrases included, in the order in which they were proposed. */
  public List<Reading> proposed() {
    return proposed;
  }

  /** The readings that can be part of a path, from left to right. */
  public List<Reading> readings() {
    return readings;
  }

  /** The readings that start in a span, from left to right. */
  public List<Reading> startingIn(int from, int to) {
    return readings.subList(firstFrom(from), firstFrom(to));
  }

  private int firstFrom(int position) {
    int low = 0;
    int high = readings.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (readings.get(middle).start() < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The probability that the path goes through this reading, which need not be one of its own. */
  public double probability(Reading reading) {
    return Math.exp(
        backward[0]
            - forward[reading.start() - start]
            - reading.cost().value()
            - backward[reading.end() - start]);
  }

  /** The cost of all paths together. */
  public double cost() {
    return backward[0];
  }

  /** The cheapest path; empty if there is none. */
  public List<Reading> bestPath() {
    double[] costs = unreached();
    Reading[] arrivals = new Reading[costs.length];
    costs[0] = 0;
    for (Reading reading : readings) {
      double cost = costs[reading.start() - start] + reading.cost().value();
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
