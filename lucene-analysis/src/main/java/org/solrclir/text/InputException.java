package org.solrclir.text;

import java.io.IOException;

/** A user's file cannot be used. The message names the file, the line and the cause. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  /** A fault on one line, counted from 1. */
  public InputException(String source, long line, String cause) {
    super(source + ", line " + line + ": " + cause);
  }

  /** A fault of the whole file. */
  public InputException(String source, String cause) {
    super(source + ": " + cause);
  }
}
