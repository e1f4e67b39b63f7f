package org.solrclir.solr.internal.store;

import java.io.IOException;

/** The store works, but what it holds is damaged, or in the format of a later release. */
public final class UnreadableException extends IOException {
  private static final long serialVersionUID = 1L;

  private final boolean damaged;

  private UnreadableException(String message, boolean damaged) {
    super(message);
    this.damaged = damaged;
  }

  static UnreadableException damaged(Object place) {
    return new UnreadableException(place + " is damaged", true);
  }

  static UnreadableException newer(Object place) {
    return new UnreadableException(place + " needs a newer Solr CLIR", false);
  }

  /** False for a later release's format, which must never be overwritten. */
  public boolean isDamaged() {
    return damaged;
  }
}
