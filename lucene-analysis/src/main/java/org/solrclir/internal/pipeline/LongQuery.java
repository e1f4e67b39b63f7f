package org.solrclir.internal.pipeline;

import org.solrclir.internal.lang.Languages;

/**
 * Bounds the work for a query of hundreds of words. It has enough listed words to do without
 * guesses, and the limit on clauses would drop its lighter translations anyway.
 */
public final class LongQuery {
  /** The most characters that are translated in full. One of an unspaced script counts as two. */
  public static final int MAX_WIDTH = 600;

  /** The most senses of a word that are considered, besides the user's own. */
  public static final int MAX_SENSES = 4;

  /** What a long query's translation says of itself. */
  public static final String NOTE =
      "the query is long: only its words' main senses were weighed, without names, compounds,"
          + " typing mistakes or co-occurrence";

  private LongQuery() {}

  /** Whether a query is too long to translate in full. */
  public static boolean isLong(String query) {
    return 2 * query.length() > MAX_WIDTH
        && query.codePoints().map(LongQuery::width).sum() > MAX_WIDTH;
  }

  private static int width(int character) {
    return Languages.rulesOf(Character.toString(character)).separatesWords() ? 1 : 2;
  }
}
