package org.solrclir.internal.lang.zh;

import java.math.BigDecimal;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lang.en.EnglishNumerals;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.text.ChineseNumerals;
import org.solrclir.internal.weights.CostFeature;

/** Reads Chinese numbers and dates, such as 二十世纪, 80年代 and 三万, as English writes them. */
public final class Numbers {

  private static final String CLASSIFIER = "[个位名次种届座条件项家只支部本张场台颗艘架份]?";

  /** A wording, with {@code #} for each number, and the English for the numbers found in it. */
  private record Form(Pattern pattern, Function<List<BigDecimal>, List<String>> english) {
    Form(String wording, Function<List<BigDecimal>, List<String>> english) {
      this(Pattern.compile(wording.replace("#", "(" + ChineseNumerals.PATTERN + ")")), english);
    }
  }

  private static final List<Form> FORMS =
      List.of(
          new Form("# ?世纪 ?# ?年代", n -> decade(100 * (whole(n, 0) - 1) + whole(n, 1))),
          new Form("# ?年代", n -> decade(whole(n, 0))),
          new Form("(?:第 ?)?# ?世纪", n -> century(whole(n, 0))),
          new Form("# ?年", n -> whole(n, 0) < 1000 ? List.of() : List.of("" + whole(n, 0))),
          new Form("# ?月份?", n -> month(whole(n, 0))),
          new Form("(?<=月 ?)# ?[日号]", n -> List.of("" + whole(n, 0))),
          new Form("#世", n -> EnglishNumerals.roman(whole(n, 0)).stream().toList()),
          new Form("第 ?# ?" + CLASSIFIER, n -> ordinal(whole(n, 0))),
          new Form("百分之#", n -> EnglishNumerals.cardinals(n.get(0))),
          // 一 is the indefinite article, and digits alone are searched as they were typed.
          new Form(
              "(?!一(?![〇零十百千万亿九]))(?![\\d,.]++(?! ?[百千万亿个位名次种]))#(?: ?" + CLASSIFIER + "(?<! ))?",
              n -> EnglishNumerals.cardinals(n.get(0))));

  private static final Pattern NUMERAL = Pattern.compile("[\\d〇零一二两三四五六七八九十]");

  private Numbers() {}

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    String text = query.folded(0, query.length());
    List<Reading> readings = new ArrayList<>();
    for (Form form : NUMERAL.matcher(text).find() ? FORMS : List.<Form>of()) {
      for (MatchResult match : form.pattern.matcher(text).results().toList()) {
        List<BigDecimal> numbers =
            IntStream.rangeClosed(1, match.groupCount())
                .boxed()
                .flatMap(group -> ChineseNumerals.parse(match.group(group)).stream())
                .toList();
        int end = match.start() + match.group().stripTrailing().length();
        if (numbers.size() == match.groupCount()
            && query.isBoundary(match.start())
            && query.isBoundary(end)) {
          List<String> english = form.english.apply(numbers);
          if (!english.isEmpty()) {
            readings.add(
                new Reading(
                    match.start(),
                    end,
                    Reading.Kind.WORD,
                    query.cost().plus(CostFeature.NUMBER),
                    Senses.number(english)));
          }
        }
      }
    }
    return readings;
  }

  /** The number, or -1 if it is a fraction or too large to be a date or a rank. */
  private static int whole(List<BigDecimal> numbers, int index) {
    double value = numbers.get(index).doubleValue();
    return value == Math.rint(value) && value < 10_000 ? (int) value : -1;
  }

  private static List<String> decade(int year) {
    if (year < 0 || year % 10 != 0) {
      return List.of();
    }
    List<String> forms = new ArrayList<>(List.of((year < 100 ? 1900 + year : year) + "s"));
    if (year % 100 >= 20) {
      forms.add(year % 100 + "s");
      EnglishNumerals.words(BigDecimal.valueOf(year % 100))
          .ifPresent(tens -> forms.add(tens.replaceFirst("y$", "ies")));
    }
    return forms;
  }

  private static List<String> century(int number) {
    return number < 1
        ? List.of()
        : EnglishNumerals.ordinals(number).stream().map(nth -> nth + " century").toList();
  }

  private static List<String> month(int number) {
    return number < 1 || number > 12
        ? List.of()
        : List.of(Month.of(number).getDisplayName(TextStyle.FULL, Locale.ENGLISH));
  }

  /** 第一 is just "first", but a later place is as often a plain or a Roman number. */
  private static List<String> ordinal(int number) {
    if (number < 1) {
      return List.of();
    }
    List<String> forms = new ArrayList<>(EnglishNumerals.ordinals(number));
    if (number > 3) {
      forms.add(Integer.toString(number));
      EnglishNumerals.roman(number).filter(roman -> roman.length() > 1).ifPresent(forms::add);
    }
    return forms;
  }
}
