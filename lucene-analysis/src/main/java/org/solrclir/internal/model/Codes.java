package org.solrclir.internal.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds a constant by the code that users write for it. */
public final class Codes {
  private Codes() {}

  /**
   * The constant whose code is {@code code}, in any letter case.
   *
   * @param kind what the constants are, for the error message
   * @throws IllegalArgumentException if there is none, listing the codes that there are
   */
  public static <T> T find(String kind, String code, T[] constants, Function<T, String> codeOf) {
    for (T constant : constants) {
      if (codeOf.apply(constant).equalsIgnoreCase(code)) {
        return constant;
      }
    }
    String known = Arrays.stream(constants).map(codeOf).collect(Collectors.joining(", "));
    throw new IllegalArgumentException("unknown " + kind + " '" + code + "'; use one of " + known);
  }

  /** The constant's name in lower case, with hyphens between its words. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
