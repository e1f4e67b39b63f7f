package org.solrclir.model;

import org.solrclir.internal.model.Codes;

/** Where a Chinese wording is used. The order of the constants is part of the compiled format. */
public enum Region {
  /** No region in particular. */
  ANY,
  /** Mainland China. */
  CN,
  /** Taiwan. */
  TW,
  /** Hong Kong. */
  HK;

  /**
   * The region with this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Region of(String name) {
    return Codes.find("region", name, values(), Region::name);
  }
}
