package org.solrclir.solr.internal.hits;

import java.util.Locale;

/** Why a text has no translation from the server. Responses show the name in lower case. */
enum Fallback {
  /** The server gave an error or nothing usable. */
  FAILED,
  /** The search's time ran out. */
  LATE,
  /** The server has not answered since it last failed or was late. */
  PAUSED,
  /** The search has sent as many characters as it may, or too many requests are queued. */
  LIMIT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
