package org.solrclir.solr.internal.request;

import java.lang.management.ManagementFactory;
import java.util.function.DoubleSupplier;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.request.SolrQueryRequest;

/**
 * A request's {@code timeAllowed} and {@code cpuAllowed}. Solr's own {@code QueryLimits} tells only
 * when all the time is gone, and Solr 9.4 lacks it.
 */
public final class TimeLimit {
  /** Solr 9.4 has no constant for it. */
  private static final String CPU_ALLOWED = "cpuAllowed";

  private static final double NANOS_PER_MILLI = 1e6;

  /** The milliseconds that are allowed, and a clock of those that have been used. */
  private record Allowance(double allowed, DoubleSupplier used) {
    static final Allowance UNLIMITED = new Allowance(Double.POSITIVE_INFINITY, () -> 0);

    double spent() {
      return allowed == 0 ? 1 : used.getAsDouble() / allowed;
    }
  }

  private final Allowance wall;
  private final Allowance cpu;

  private TimeLimit(SolrQueryRequest request) {
    long millis = request.getParams().getLong(CommonParams.TIME_ALLOWED, -1);
    wall =
        millis < 0
            ? Allowance.UNLIMITED
            : new Allowance(millis, request.getRequestTimer()::getTime);
    long cpuMillis = request.getParams().getLong(CPU_ALLOWED, -1);
    cpu = cpuMillis <= 0 ? Allowance.UNLIMITED : new Allowance(cpuMillis, cpuClock());
  }

  /** A request's limit. The CPU time is that of the request's thread, from the first call. */
  public static TimeLimit of(SolrQueryRequest request) {
    return (TimeLimit)
        request.getContext().computeIfAbsent(TimeLimit.class, key -> new TimeLimit(request));
  }

  private static DoubleSupplier cpuClock() {
    long start = cpuNanos();
    return () -> (cpuNanos() - start) / NANOS_PER_MILLI;
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  /** Whether the request has either limit. */
  public boolean isSet() {
    return wall != Allowance.UNLIMITED || cpu != Allowance.UNLIMITED;
  }

  /** The share that has been used, of whichever limit is nearer; 0 if there is none. */
  public double spent() {
    return Math.max(wall.spent(), cpu.spent());
  }

  /** The time until a share of {@code timeAllowed} has passed; the largest long without one. */
  public long nanosUntil(double share) {
    return (long) ((share * wall.allowed - wall.used.getAsDouble()) * NANOS_PER_MILLI);
  }
}
