package org.solrclir.internal.formats.glossary;

import org.solrclir.internal.model.Codes;

/** What a bad row does. */
public enum OnError {
  /** The file is refused. */
  FAIL,
  /** The row is left out and reported. */
  SKIP;

  /** The constant that users call {@code code}. */
  public static OnError of(String code) {
    return Codes.find("onError", code, values(), Codes::of);
  }
}
