package org.solrclir.internal.gist;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.syntax.Tag;
import org.solrclir.internal.syntax.Token;

/** Dates, amounts and ordinals, whose digits stay while their order and units change. */
final class Figures {
  private static final List<String> MONTHS =
      List.of(
          "january february march april may june july august september october november december"
              .split(" "));
  private static final String MONTH = "(?<month>" + String.join("|", MONTHS) + ")";
  private static final String DAY = "(?<day>[0-3]?\\d)(?:st|nd|rd|th)?";
  private static final String YEAR = "(?:1\\d|20)\\d\\d";
  private static final String OF_YEAR = "(?:(?: ,)? (?<year>" + YEAR + "))?";
  private static final List<Pattern> DATES =
      List.of(
          Pattern.compile(DAY + "(?: of)? " + MONTH + OF_YEAR),
          Pattern.compile(MONTH + "(?: " + DAY + ")?" + OF_YEAR));
  private static final Pattern LONE_YEAR = Pattern.compile(YEAR);
  private static final Pattern DECADE = Pattern.compile("(\\d{1,3}0)s");
  private static final Pattern ORDINAL = Pattern.compile("(\\d{1,9})(?:st|nd|rd|th)( century)?");
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?:([$£€]) )?(\\d[\\d,]{0,20}(?:\\.\\d{1,9})?)(?: ?(million|billion|trillion|bn))?");
  private static final Map<String, String> CURRENCIES = Map.of("$", "美元", "£", "英镑", "€", "欧元");
  private static final Map<String, Integer> POWERS =
      Map.of("million", 6, "billion", 9, "bn", 9, "trillion", 12);
  private static final Set<String> BEFORE_YEARS =
      Set.of(
          "in", "since", "from", "until", "by", "to", "between", "and", "before", "after", "the");

  private Figures() {}

  /** Whether a figure can start with this token. */
  static boolean canStart(Token token) {
    return Character.isDigit(token.form().charAt(0))
        || CURRENCIES.containsKey(token.form())
        || (token.tag() == Tag.PROPN && MONTHS.contains(token.form()));
  }

  /**
   * The figure that is exactly these tokens.
   *
   * @param before the word before them
   */
  static Optional<GistWord> find(TokenRun run, String before) {
    String text = run.forms();
    BiFunction<WordRole, String, Optional<GistWord>> word =
        (role, chinese) -> Optional.of(GistWord.of(run.first(), run.end(), role, chinese));
    for (Pattern pattern : DATES) {
      Matcher date = pattern.matcher(text);
      if (date.matches()) {
        String month = (MONTHS.indexOf(date.group("month")) + 1) + "月";
        return word.apply(
            WordRole.TIME,
            counted(date.group("year"), "年") + month + counted(date.group("day"), "日"));
      }
    }
    if (BEFORE_YEARS.contains(before) && LONE_YEAR.matcher(text).matches()) {
      return word.apply(WordRole.TIME, text + "年");
    }
    Matcher decade = DECADE.matcher(text);
    if (before.equals("the") && decade.matches()) {
      return word.apply(WordRole.TIME, decade.group(1) + "年代");
    }
    Matcher ordinal = ORDINAL.matcher(text);
    if (ordinal.matches()) {
      return ordinal.group(2) == null
          ? word.apply(WordRole.QUANTIFIER, "第" + ordinal.group(1))
          : word.apply(WordRole.TIME, ordinal.group(1) + "世纪");
    }
    Matcher amount = AMOUNT.matcher(text);
    if (!amount.matches() || (amount.group(1) == null && amount.group(3) == null)) {
      return Optional.empty();
    }
    String number = inMyriads(amount.group(2), amount.group(3));
    return amount.group(1) == null
        ? word.apply(WordRole.NUMBER, number)
        : word.apply(WordRole.UNIT, number + CURRENCIES.get(amount.group(1)));
  }

  private static String counted(String digits, String unit) {
    return digits == null ? "" : digits + unit;
  }

  /** Chinese counts in powers of ten thousand: 2.5 million is 250万. */
  private static String inMyriads(String digits, String scale) {
    if (scale == null) {
      return digits;
    }
    BigDecimal myriads =
        new BigDecimal(digits.replace(",", "")).movePointRight(POWERS.get(scale) - 4);
    return myriads.compareTo(BigDecimal.TEN.pow(4)) < 0
        ? myriads.stripTrailingZeros().toPlainString() + "万"
        : myriads.movePointLeft(4).stripTrailingZeros().toPlainString() + "亿";
  }
}
