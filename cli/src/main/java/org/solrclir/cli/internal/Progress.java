package org.solrclir.cli.internal;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Tells how far a long piece of work has come, about every two seconds. */
public final class Progress {
  private static final long INTERVAL = TimeUnit.SECONDS.toNanos(2);

  private final PrintWriter err;
  private final String work;
  private final long total;
  private long done;
  private long lastReport = System.nanoTime();

  public Progress(PrintWriter err, String work, long total) {
    this.err = err;
    this.work = work;
    this.total = total;
  }

  /** The progress of work whose end is not known. */
  public Progress(PrintWriter err, String work) {
    this(err, work, -1);
  }

  public synchronized void advance(long steps) {
    done += steps;
    if (done == total || System.nanoTime() - lastReport > INTERVAL) {
      lastReport = System.nanoTime();
      err.printf(Locale.ROOT, total < 0 ? "%s: %,d%n" : "%s: %,d of %,d%n", work, done, total);
    }
  }
}
