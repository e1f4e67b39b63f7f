package org.solrclir.solr.internal.remote;

import java.io.IOException;
import java.time.Duration;

/** A rate limit, an overload or a broken answer, which another try may not meet. */
public final class PassingFault extends IOException {
  private static final long serialVersionUID = 1;

  /** Null if the server named no time. */
  private final Duration retryAfter;

  PassingFault(String message, Duration retryAfter) {
    super(message);
    this.retryAfter = retryAfter;
  }

  /** How long the server asks us to wait. */
  public Duration retryAfter(Duration byDefault) {
    return retryAfter == null ? byDefault : retryAfter;
  }
}
