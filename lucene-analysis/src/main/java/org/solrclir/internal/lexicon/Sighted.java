package org.solrclir.internal.lexicon;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.lexicon.Sense;

/** How often a mined pair was seen, as far as translation tells the numbers apart. */
public enum Sighted {
  /** The index no longer has the pair, so its row does not count. */
  NEVER,
  /** Too little to set against the dictionary. */
  ONCE,
  /** The row counts by its weight. */
  REPEATEDLY;

  /**
   * The {@linkplain Sense#features feature} of a sense that was seen once, of a word that the
   * dictionary translates otherwise.
   */
  public static final String SINGLE_SIGHTING = "single-sighting";

  private static final Pattern EVIDENCE = Pattern.compile("seen (\\d{1,9})×: (.*)");

  /** The evidence of a mined row. Rows that users have stored are read by this wording. */
  public static String evidence(int sightings, String passage) {
    return "seen " + sightings + "×: " + passage;
  }

  /** The passage that a mined row quotes, or nothing. */
  public static String passage(LexiconRow row) {
    Matcher evidence = EVIDENCE.matcher(row.evidence());
    return evidence.matches() ? evidence.group(2) : "";
  }

  /** What a row's evidence says. A row that gives no number counts by its weight. */
  public static Sighted of(LexiconRow row) {
    Matcher evidence = EVIDENCE.matcher(row.evidence());
    return evidence.matches() && evidence.group(1).equals("1") ? ONCE : REPEATEDLY;
  }

  /** The constant for a number of sightings. */
  public static Sighted times(long sightings) {
    return sightings == 0 ? NEVER : sightings == 1 ? ONCE : REPEATEDLY;
  }

  /** Whether a sense, which may be a merger of several, rests mostly on a single sighting. */
  public static boolean isSingle(Sense sense) {
    return !sense.origin().isUsers() && sense.features().getOrDefault(SINGLE_SIGHTING, 0.0) > 0.5;
  }
}
