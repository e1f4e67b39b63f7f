package org.solrclir.lexicon;

import java.util.Set;
import java.util.regex.Pattern;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/**
 * A row of a lexicon file.
 *
 * @param weight a confidence above 0 and up to 1, or 0 to ban the pair
 * @param evidence where the pair was learned; empty if nothing is known
 * @param onlyFrom the languages whose term is translated by this row only, and by any others that
 *     say the same; such a row has weight 1
 */
public record LexiconRow(
    String chinese,
    String english,
    double weight,
    Region region,
    String evidence,
    Set<Language> onlyFrom) {

  /** The longest term on either side, in characters. */
  public static final int MAX_TERM_LENGTH = 100;

  /** The longest evidence, in characters. */
  public static final int MAX_EVIDENCE_LENGTH = 500;

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");

  public LexiconRow {
    chinese = clean("the Chinese term", chinese, MAX_TERM_LENGTH);
    english = clean("the English term", english, MAX_TERM_LENGTH);
    evidence = clean("the evidence", evidence, MAX_EVIDENCE_LENGTH);
    if (!Characters.hasHan(chinese)) {
      throw new IllegalArgumentException("the Chinese term '" + chinese + "' has no Chinese in it");
    }
    if (english.codePoints().noneMatch(Characters::isAlphanumeric)) {
      throw new IllegalArgumentException("'" + chinese + "' has no English term beside it");
    }
    if (!(weight >= 0 && weight <= 1)) {
      throw new IllegalArgumentException("the weight must be from 0 to 1, not " + weight);
    }
    onlyFrom = Set.copyOf(onlyFrom);
    if (!onlyFrom.isEmpty() && weight != 1) {
      throw new IllegalArgumentException("a word's only translation needs weight 1, not " + weight);
    }
  }

  /** A row that leaves its terms their other translations. */
  public LexiconRow(String chinese, String english, double weight, Region region, String evidence) {
    this(chinese, english, weight, region, evidence, Set.of());
  }

  /** A row for every region, with no evidence. */
  public LexiconRow(String chinese, String english, double weight) {
    this(chinese, english, weight, Region.ANY, "");
  }

  private static String clean(String what, String text, int maxLength) {
    String cleaned = isClean(text) ? text : SPACES.matcher(text).replaceAll(" ").strip();
    if (cleaned.length() > maxLength) {
      throw new IllegalArgumentException(what + " is longer than " + maxLength + " characters");
    }
    return cleaned;
  }

  /** Spares the pattern for nearly every row, since large dictionaries are read at each change. */
  private static boolean isClean(String text) {
    char previous = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ' ' ? previous == ' ' : Character.isSpaceChar(c) || Character.isISOControl(c)) {
        return false;
      }
      previous = c;
    }
    return previous != ' ' || text.isEmpty();
  }

  /** This row with another weight. Below 1, it is no word's only translation. */
  public LexiconRow withWeight(double newWeight) {
    return new LexiconRow(
        chinese, english, newWeight, region, evidence, newWeight == 1 ? onlyFrom : Set.of());
  }

  /** The term in one of the two languages. */
  public String term(Language language) {
    return language == Language.CHINESE ? chinese : english;
  }

  /** Whether the row bans its pair. */
  public boolean isBan() {
    return weight == 0;
  }
}
