package org.solrclir.internal.lang.zh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lang.en.EnglishNumerals;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.ChineseNumerals;
import org.solrclir.internal.weights.Cost;
import org.solrclir.internal.weights.CostFeature;

/** Reads a number and its unit as one word: 500毫升, 42码, 100元以下. */
public final class Quantities {
  /** Each unit's Chinese names, its symbol, and its English names. */
  private static final List<List<String>> UNITS =
      Stream.of(
              "毫升 ml milliliters millilitres",
              "升 公升 l liters litres",
              "毫克 mg milligrams",
              "克 公克 g grams",
              "千克 公斤 kg kilograms kilos",
              "磅 lb lbs pounds",
              "盎司 安士 oz ounces",
              "毫米 mm millimeters millimetres",
              "厘米 公分 cm centimeters centimetres",
              "米 公尺 m meters metres",
              "千米 公里 km kilometers kilometres",
              "英寸 寸 吋 inch inches",
              "瓦 w watts",
              "千瓦 kw kilowatts",
              "伏 伏特 v volts",
              "毫安 毫安时 mah",
              "赫兹 hz hertz")
          .map(names -> List.of(names.split(" ")))
          .toList();

  private static final String NUMBER = "(" + ChineseNumerals.PATTERN + ")";

  /** Plain digits are tried first, so that 5千克 is in kilograms. */
  private static final Pattern MEASURE =
      Pattern.compile(
          "(\\d{1,6}+(?:\\.\\d{1,6})?+|"
              + ChineseNumerals.PATTERN
              + ") ?("
              + UNITS.stream()
                  .flatMap(List::stream)
                  .sorted(Comparator.comparingInt(String::length).reversed())
                  .collect(Collectors.joining("|"))
              + ")");

  private static final Pattern SIZE = Pattern.compile("(\\d{2,3}(?:\\.5)?|\\d?x{0,3}[sl]|m) ?码");

  /** Without one of these in the query, 码 after a number may well be yards. */
  private static final Pattern CLOTHING = Pattern.compile("[鞋靴衣裤裙衫袜帽恤]|[男女童]装|外套|[绒西礼]服");

  /** A price, which may be a bound or a range. */
  static final Pattern PRICE =
      Pattern.compile(
          "(不到|低于|不超过|\\d{1,9} ?[-~到至] ?)?" + NUMBER + " ?(?:元|块钱|块(?=以|左右))(以[下内上]|之内|左右)?");

  private Quantities() {}

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    List<Reading> readings = new ArrayList<>();
    for (MatchResult measure : Chinese.matches(MEASURE, query, earlier)) {
      ChineseNumerals.parse(measure.group(1))
          .map(number -> spellings(number.stripTrailingZeros().toPlainString(), measure.group(2)))
          .ifPresent(texts -> readings.add(reading(query, measure, Reading.Kind.GUESS, texts)));
    }
    for (MatchResult size : Chinese.matches(SIZE, query, earlier)) {
      String label = size.group(1).toUpperCase(Locale.ROOT);
      boolean certain =
          Character.isLetter(label.charAt(label.length() - 1))
              || CLOTHING.matcher(query.folded(0, query.length())).find();
      readings.add(
          certain
              ? reading(
                  query, size, Reading.Kind.WORD, List.of("size " + label, label, "EU" + label))
              : reading(query, size, Reading.Kind.GUESS, List.of("size " + label)));
    }
    for (MatchResult price : Chinese.matches(PRICE, query, earlier)) {
      // After one Chinese numeral, 元 is mostly a variable or an element, as in 二元方程.
      if (price.group(2).length() > 1 || Character.isDigit(price.group(2).charAt(0))) {
        ChineseNumerals.parse(price.group(2))
            .map(EnglishNumerals::cardinals)
            .map(texts -> Stream.concat(texts.stream(), Stream.of(texts.get(0) + " yuan")).toList())
            .ifPresent(texts -> readings.add(reading(query, price, Reading.Kind.WORD, texts)));
      }
    }
    return readings;
  }

  private static List<String> spellings(String number, String unit) {
    return UNITS.stream()
        .filter(names -> names.contains(unit))
        .flatMap(List::stream)
        .flatMap(
            name ->
                Characters.hasHan(name)
                    ? Stream.of(number + name)
                    : Stream.of(number + name, number + ' ' + name))
        .toList();
  }

  /** It costs a little less than a number, so that it also beats 500ml as a literal. */
  private static Reading reading(
      QueryText query, MatchResult span, Reading.Kind kind, List<String> texts) {
    Cost cost = query.cost().plus(CostFeature.NUMBER).plus(-1);
    return new Reading(span.start(), span.end(), kind, cost, Senses.respelledNumber(texts));
  }
}
