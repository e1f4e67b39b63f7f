package org.solrclir.model;

import org.solrclir.internal.model.Codes;

/** Where a candidate translation came from. */
public enum Origin {
  /** A sense in a bundled dictionary. */
  DICTIONARY,
  /** A row of the user's dictionary. */
  USER,
  /** A row learned from the user's text. */
  MINED,
  /** How the word is rendered inside the dictionary's longer entries. */
  PHRASE,
  /** How the word is rendered in translated phrases that resemble the query's. */
  EXAMPLE,
  /** Put together from the translations of the word's parts, or one of those alone. */
  COMPOUND,
  /** Matched by sound, or romanised. */
  NAME,
  /** Another form, spelling or abbreviation of a translation. */
  VARIANT,
  /** A number or date, written the other language's way. */
  NUMBER,
  /** Not in the dictionary, but found in the same triples as the word. */
  TRIPLE,
  /** The query's own text, untranslated. */
  ORIGINAL,
  /** Pinned by the request. */
  PICK,
  /** A row that was made for the user's index, and that they applied. */
  ADAPTED;

  /**
   * Whether a person asked for the translation: in their dictionary, by applying adapted rows, or
   * in the request.
   */
  public boolean isUsers() {
    return this == USER || this == PICK || this == ADAPTED;
  }

  /** The name used in responses. */
  public String code() {
    return Codes.of(this);
  }

  /**
   * The origin with this code.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Origin of(String code) {
    return Codes.find("origin", code, values(), Origin::code);
  }
}
