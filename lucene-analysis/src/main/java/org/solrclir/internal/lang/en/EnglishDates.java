package org.solrclir.internal.lang.en;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.weights.CostFeature;

/** Reads English ordinals, decades and months as Chinese writes them: in figures. */
public final class EnglishDates {

  private static final Pattern ORDINAL = Pattern.compile("(\\d{1,4})(st|nd|rd|th)");
  private static final Pattern DECADE = Pattern.compile("(\\d\\d)?(\\d0)s");
  private static final List<String> NUMERALS = List.of("一 二 三 四 五 六 七 八 九 十 十一 十二".split(" "));
  private static final List<String> MONTHS =
      Arrays.stream(Month.values())
          .map(month -> month.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
          .toList();

  private EnglishDates() {}

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    List<Reading> readings = new ArrayList<>();
    for (int start = 0; start < query.length(); start = query.atomEnd(start)) {
      int end = query.atomEnd(start);
      List<String> chinese =
          query.isAlphanumeric(start) ? chinese(query.typed(start, end), start == 0) : List.of();
      if (!chinese.isEmpty()) {
        readings.add(
            new Reading(
                start,
                end,
                Reading.Kind.WORD,
                query.cost().plus(CostFeature.ENGLISH_DATE),
                Senses.number(chinese)));
      }
    }
    return readings;
  }

  private static List<String> chinese(String word, boolean first) {
    Matcher ordinal = ORDINAL.matcher(word);
    if (ordinal.matches()) {
      int number = Integer.parseInt(ordinal.group(1));
      return number >= 1 && number <= NUMERALS.size()
          ? List.of(ordinal.group(1), "第" + NUMERALS.get(number - 1))
          : List.of(ordinal.group(1));
    }
    Matcher decade = DECADE.matcher(word);
    if (decade.matches()) {
      return Stream.of(word.replace("s", "年代"), decade.group(2) + "年代").distinct().toList();
    }
    int month = first && word.equals("May") ? -1 : MONTHS.indexOf(word);
    return month < 0 ? List.of() : List.of(month + 1 + "月", NUMERALS.get(month) + "月");
  }
}
