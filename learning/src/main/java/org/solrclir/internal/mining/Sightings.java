package org.solrclir.internal.mining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.model.Region;

/**
 * The distinct sightings of one text, each with its region. No state is kept between texts: {@link
 * TermMiner} learns which patterns mean a translation.
 */
public final class Sightings {
  /** The most sightings that are taken from one text by {@link #in}. */
  public static final int MAX_PER_TEXT = 10_000;

  /** A text is Traditional if more than one in so many of its characters are. */
  private static final int TRADITIONAL_SHARE = 12;

  private Sightings() {}

  /**
   * The distinct sightings of a text whose patterns have a bracket. These are few and hold nearly
   * all the pairs, so they suit a caller that stores them. Text without a bracket is not scanned.
   *
   * @param region {@link Region#ANY} to let the script decide
   */
  public static List<Sighting> in(String text, Region region, ScriptFolding folding) {
    if (!Marks.hasBracket(text) || !Characters.hasHan(text)) {
      return List.of();
    }
    List<Sighting> found = distinct(PatternScanner.inBrackets(text), text, region, folding);
    return found.size() > MAX_PER_TEXT ? List.copyOf(found.subList(0, MAX_PER_TEXT)) : found;
  }

  /** The distinct sightings of a text, in every pattern. */
  static List<Sighting> inAnyPattern(String text, Region region, ScriptFolding folding) {
    return distinct(PatternScanner.inAnyPattern(text), text, region, folding);
  }

  private static List<Sighting> distinct(
      List<Sighting> found, String text, Region region, ScriptFolding folding) {
    if (found.isEmpty()) {
      return List.of();
    }
    Region home = region == Region.ANY ? regionByScript(text, folding) : region;
    Set<Sighting> distinct = new LinkedHashSet<>();
    found.forEach(s -> distinct.add(new Sighting(s.english(), s.pattern(), s.context(), home)));
    return List.copyOf(distinct);
  }

  private static Region regionByScript(String text, ScriptFolding folding) {
    int balance = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Characters.isHan(c)) {
        balance += folding.fold(c) == c ? -1 : TRADITIONAL_SHARE - 1;
      }
    }
    return balance > 0 ? Region.TW : Region.CN;
  }
}
