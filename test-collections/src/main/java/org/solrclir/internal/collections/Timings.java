package org.solrclir.internal.collections;

import java.util.Arrays;
import java.util.concurrent.Callable;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** How long each of many runs of something took. */
public final class Timings {
  private final DescriptiveStatistics milliseconds = new DescriptiveStatistics();

  /** Runs the work once, and notes how long it took. */
  public void time(Callable<?> work) throws Exception {
    long start = System.nanoTime();
    work.call();
    milliseconds.addValue((System.nanoTime() - start) / 1e6);
  }

  /** Notes the runs of another. */
  public void addAll(Timings others) {
    Arrays.stream(others.milliseconds.getValues()).forEach(milliseconds::addValue);
  }

  /** The shortest time, in milliseconds. */
  public double fastest() {
    return milliseconds.getMin();
  }

  /** The time, in milliseconds, within which this percentage of the runs ended. */
  public double percentile(double percentage) {
    return milliseconds.getPercentile(percentage);
  }
}
