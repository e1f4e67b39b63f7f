package org.solrclir.internal.text;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Numbers as Chinese writes them: 三万五, 二〇二四, 1.5亿, 4万2千. Version 2 of the tokenizer indexes what
 * this class reads, so a change to the reading needs a new version.
 */
public final class ChineseNumerals {
  /** Matches one number in folded text. */
  public static final String PATTERN =
      "(?:\\d{1,12}+(?:,\\d{3}){0,4}+(?:\\.\\d{1,6})?+(?: ?[百千万亿]{1,3}(?:零?\\d{1,4}+(?![\\d.,年月])[百千万]{0,2}){0,3})?+"
          + "|[〇零一二两三四五六七八九十][〇零一二两三四五六七八九十百千万亿]{0,15}+)";

  private static final String DIGITS = "〇一二三四五六七八九";
  private static final Pattern ARABIC = Pattern.compile("([\\d,.]+) ?([百千万亿]*)");
  private static final Map<Character, Long> UNITS =
      Map.of('十', 10L, '百', 100L, '千', 1000L, '万', 10_000L, '亿', 100_000_000L);

  private ChineseNumerals() {}

  /** The value of text that matches {@link #PATTERN}; empty for a vague one such as 三四十. */
  public static Optional<BigDecimal> parse(String text) {
    Matcher arabic = ARABIC.matcher(text);
    if (arabic.matches()) {
      BigDecimal value = new BigDecimal(arabic.group(1).replace(",", ""));
      for (char unit : arabic.group(2).toCharArray()) {
        value = value.multiply(BigDecimal.valueOf(UNITS.get(unit)));
      }
      return Optional.of(value);
    }
    String numerals = text.replace(" ", "").replace('零', '〇').replace('两', '二');
    if (numerals.chars().allMatch(c -> DIGITS.indexOf(c) >= 0)) {
      // A year is read digit by digit, but two digits side by side mean "about".
      long value =
          numerals.chars().asLongStream().reduce(0, (sum, c) -> 10 * sum + DIGITS.indexOf((int) c));
      return numerals.length() == 2 && numerals.indexOf('〇') < 0
          ? Optional.empty()
          : Optional.of(BigDecimal.valueOf(value));
    }
    return withUnits(numerals);
  }

  /** Whether a character is a Chinese digit or a unit such as 十 or 万. */
  public static boolean isNumeral(char c) {
    return DIGITS.indexOf(c) >= 0 || c == '零' || c == '两' || UNITS.containsKey(c);
  }

  /** A number from 1 to 999 in Chinese numerals. */
  public static String write(int number) {
    int tens = number / 10 % 10;
    String hundreds = number < 100 ? "" : DIGITS.charAt(number / 100) + "百";
    String units = number % 10 == 0 ? "" : String.valueOf(DIGITS.charAt(number % 10));
    if (tens == 0) {
      return hundreds + (hundreds.isEmpty() || units.isEmpty() ? "" : "零") + units;
    }
    return hundreds + (number < 20 ? "" : DIGITS.charAt(tens)) + "十" + units;
  }

  /** Splits at the largest unit: what precedes it multiplies it, and what follows is added. */
  private static Optional<BigDecimal> withUnits(String numerals) {
    for (char symbol : "亿万千百十".toCharArray()) {
      int at = numerals.lastIndexOf(symbol);
      if (at >= 0) {
        BigDecimal unit = BigDecimal.valueOf(UNITS.get(symbol));
        String before = numerals.substring(0, at).replaceFirst("^〇", "");
        String after = numerals.substring(at + 1);
        // A last digit on its own counts in the next unit down: 三万五 is 35,000.
        boolean clipped =
            after.length() == 1 && (DIGITS.contains(after) || Character.isDigit(after.charAt(0)));
        Optional<BigDecimal> rest =
            withUnits(after).map(n -> clipped ? n.multiply(unit).movePointLeft(1) : n);
        return withUnits(before.isEmpty() ? "一" : before)
            .flatMap(times -> rest.map(times.multiply(unit)::add));
      }
    }
    String digit = numerals.replaceFirst("^〇", "");
    if (ARABIC.matcher(digit).matches()) {
      return parse(digit);
    }
    return digit.length() > 1
        ? Optional.empty()
        : Optional.of(BigDecimal.valueOf(DIGITS.indexOf(digit)));
  }
}
