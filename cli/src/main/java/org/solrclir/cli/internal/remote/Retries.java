package org.solrclir.cli.internal.remote;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.lucene.util.IOSupplier;
import org.solrclir.solr.internal.remote.PassingFault;

/**
 * Waits out a server's rate limits and passing faults, as a command can and a search cannot.
 *
 * @param most how often one request is repeated
 * @param notices is told of each wait
 */
public record Retries(int most, Consumer<String> notices) {
  private static final Duration FIRST_WAIT = Duration.ofSeconds(1);
  private static final Duration MAX_WAIT = Duration.ofMinutes(5);

  /** The answer to a request, after waits that double unless the server names them. */
  public <T> T answer(IOSupplier<T> request) throws IOException {
    for (int retries = 0; ; retries++) {
      try {
        return request.get();
      } catch (PassingFault fault) {
        Duration wait = fault.retryAfter(FIRST_WAIT.multipliedBy(1L << retries));
        if (retries == most || wait.compareTo(MAX_WAIT) > 0) {
          throw fault;
        }
        notices.accept(fault.getMessage() + "; trying again in " + wait.toSeconds() + " s");
        pause(wait);
      }
    }
  }

  /** Waits before the next request. */
  static void pause(Duration wait) throws InterruptedIOException {
    try {
      TimeUnit.NANOSECONDS.sleep(wait.toNanos());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted between requests");
    }
  }
}
