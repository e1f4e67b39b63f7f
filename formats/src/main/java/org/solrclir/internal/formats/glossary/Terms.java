package org.solrclir.internal.formats.glossary;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Language;

/** Tells the languages of cells, and splits a cell into its terms. */
final class Terms {
  private static final int MAX_IN_CELL = 100;
  private static final Pattern LATIN = Pattern.compile("[\\p{IsLatin}\\d]");
  private static final Pattern OTHER_SCRIPT =
      Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsCyrillic}]{2}");

  /** Brackets, character references and links are matched so that nothing in them separates. */
  private static final Pattern SEPARATOR =
      Pattern.compile("[(（《][^()（）《》]{0,100}[)）》]|&#?\\w{1,8};|([;；、|｜\\r\\n])");

  private static final Pattern AMBIGUOUS = Pattern.compile("(?<!\\d)[,，/／]|[,，/／](?!\\d)");

  private Terms() {}

  static boolean isPair(String chinese, String english) {
    return Characters.hasHan(chinese)
        && !OTHER_SCRIPT.matcher(chinese).find()
        && isEnglish(english)
        && !OTHER_SCRIPT.matcher(english).find();
  }

  static boolean isEnglish(String text) {
    return !Characters.hasHan(text)
        && LATIN.matcher(text).find()
        && text.codePoints().anyMatch(Characters::isAlphanumeric);
  }

  /**
   * The cell's terms in one language. A cell with none is returned whole, for the row to refuse.
   *
   * @throws IllegalArgumentException if there are too many
   */
  static List<String> split(String cell, Language language, long line, Entries entries) {
    if (cell.chars().allMatch(c -> c == ' ' || Character.isLetterOrDigit(c))) {
      return List.of(cell);
    }
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (Matcher separator = SEPARATOR.matcher(cell); separator.find(); ) {
      if (separator.group(1) != null) {
        parts.add(cell.substring(start, separator.start()).strip());
        start = separator.end();
        requireFew(parts.size());
      }
    }
    parts.add(cell.substring(start).strip());
    parts.removeIf(part -> part.codePoints().noneMatch(Character::isLetterOrDigit));
    List<String> terms = parts.stream().filter(part -> canBeIn(language, part)).distinct().toList();
    if (terms.isEmpty()) {
      return List.of(cell);
    }
    if (!terms.containsAll(parts)) {
      entries.warn(line, "of '" + cell + "', only " + terms + " is in its column's language");
    } else if (terms.size() > 1 && cell.contains("\n")) {
      entries.warn(line, "each line of the cell was read as a term: " + terms);
    }
    for (String term : terms) {
      Matcher mark = AMBIGUOUS.matcher(term);
      if (mark.find()) {
        entries.warn(
            line,
            "'"
                + term
                + "' was read as one term; if it is several, put ';' for '"
                + mark.group()
                + "'");
      }
    }
    return terms;
  }

  static void requireFew(int terms) {
    if (terms > MAX_IN_CELL) {
      throw new IllegalArgumentException("more than " + MAX_IN_CELL + " terms are listed together");
    }
  }

  private static boolean canBeIn(Language language, String term) {
    return language == Language.CHINESE
        ? Characters.hasHan(term)
        : term.codePoints().anyMatch(Characters::isAlphanumeric);
  }
}
