package org.solrclir.solr.internal.hits;

import java.util.Locale;

/**
 * Why a text is a gist in place of a server's translation, or is not translated at all. Responses
 * show the name in lower case.
 */
enum Fallback {
  /** The server gave an error or nothing usable. */
  FAILED,
  /** The search's time ran out. */
  LATE,
  /** The server has not answered since it last failed or was late. */
  PAUSED,
  /** The search has sent as many characters as it may, or too many requests are queued. */
  LIMIT,
  /** The request has translated as many characters as it may, so there is no gist either. */
  BUDGET,
  /**
   * The request's {@code timeAllowed} or {@code cpuAllowed} ran out, so there is no gist either.
   */
  TIME;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
