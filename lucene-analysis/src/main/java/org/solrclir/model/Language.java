package org.solrclir.model;

import org.solrclir.internal.model.Codes;

/** A language that queries are translated from or into. */
public enum Language {
  CHINESE("zh"),
  ENGLISH("en");

  private final String code;

  Language(String code) {
    this.code = code;
  }

  /** The ISO 639-1 code. */
  public String code() {
    return code;
  }

  /** The language on the other side of the lexicon. */
  public Language other() {
    return this == CHINESE ? ENGLISH : CHINESE;
  }

  /**
   * The language with this code.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Language of(String code) {
    return Codes.find("language", code, values(), Language::code);
  }
}
