package org.solrclir.internal.lang.en;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The ways in which English writes a number. */
public final class EnglishNumerals {
  private static final List<String> SMALL =
      List.of(
          ("zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen"
                  + " fifteen sixteen seventeen eighteen nineteen")
              .split(" "));
  private static final List<String> TENS =
      List.of("twenty thirty forty fifty sixty seventy eighty ninety".split(" "));
  private static final Map<String, String> IRREGULAR_ORDINALS =
      Map.of(
          "one", "first", "two", "second", "three", "third", "five", "fifth", "eight", "eighth",
          "nine", "ninth", "twelve", "twelfth");
  private static final List<String> SCALES = List.of("thousand", "million", "billion", "trillion");
  private static final List<String> ROMAN_UNITS =
      List.of(",I,II,III,IV,V,VI,VII,VIII,IX".split(","));
  private static final List<String> ROMAN_TENS =
      List.of(",X,XX,XXX,XL,L,LX,LXX,LXXX,XC".split(","));

  private EnglishNumerals() {}

  /** Such as "12" and "twelve", or "1500000", "1,500,000" and "1.5 million". */
  public static List<String> cardinals(BigDecimal number) {
    BigDecimal value = number.stripTrailingZeros();
    Set<String> forms = new LinkedHashSet<>(List.of(value.toPlainString()));
    words(value).ifPresent(forms::add);
    if (value.scale() <= 0) {
      forms.add(String.format(Locale.ROOT, "%,d", value.toBigInteger()));
    }
    int thousands = (value.precision() - value.scale() - 1) / 3;
    if (thousands > 0 && thousands <= SCALES.size() && value.precision() <= 4) {
      BigDecimal scaled = value.movePointLeft(3 * thousands).stripTrailingZeros();
      String scale = " " + SCALES.get(thousands - 1);
      words(scaled).ifPresent(text -> forms.add(text + scale));
      if (thousands > 1) {
        forms.add(scaled.toPlainString() + scale);
      }
    }
    return List.copyOf(forms);
  }

  /** Such as "21st" and "twenty-first". */
  public static List<String> ordinals(int number) {
    int last = number % 100 / 10 == 1 ? 0 : number % 10;
    String figures = number + (last > 3 ? "th" : List.of("th", "st", "nd", "rd").get(last));
    Optional<String> spelled =
        words(BigDecimal.valueOf(number))
            .map(
                text -> {
                  int at = text.indexOf('-') + 1;
                  String word = text.substring(at);
                  return text.substring(0, at)
                      + IRREGULAR_ORDINALS.getOrDefault(word, word.replaceFirst("y$", "ie") + "th");
                });
    return Stream.concat(Stream.of(figures), spelled.stream()).toList();
  }

  /** The Roman numeral of a number from 1 to 99. */
  public static Optional<String> roman(int number) {
    return number < 1 || number > 99
        ? Optional.empty()
        : Optional.of(ROMAN_TENS.get(number / 10) + ROMAN_UNITS.get(number % 10));
  }

  /** The words for a whole number under a hundred, or for round hundreds. */
  public static Optional<String> words(BigDecimal number) {
    if (number.stripTrailingZeros().scale() > 0 || number.compareTo(BigDecimal.valueOf(900)) > 0) {
      return Optional.empty();
    }
    int n = number.intValue();
    if (n >= 100) {
      return n % 100 == 0 ? Optional.of(SMALL.get(n / 100) + " hundred") : Optional.empty();
    }
    return Optional.of(
        n < 20
            ? SMALL.get(n)
            : TENS.get(n / 10 - 2) + (n % 10 == 0 ? "" : "-" + SMALL.get(n % 10)));
  }
}
