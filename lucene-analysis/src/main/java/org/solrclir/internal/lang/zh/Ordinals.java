package org.solrclir.internal.lang.zh;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lang.en.EnglishNumerals;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.text.ChineseNumerals;
import org.solrclir.internal.weights.CostFeature;

/** Reads the number of a part in its other spellings: 第3季 as 第三季 and "season 3". */
public final class Ordinals {
  private static final Map<String, String> PARTS =
      Map.of("季", "season", "集", "episode", "章", "chapter", "卷", "volume", "课", "lesson");

  private static final String NUMBER = "第 ?(\\d{1,3}+|[零一二三四五六七八九十百]{1,5}+)";

  /** The tokenizer may have made one term of the number and its measure word, or two. */
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile(NUMBER + "()"), Pattern.compile(NUMBER + " ?([季集章卷课节届期部册代版条款次名轮天号])"));

  private Ordinals() {}

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    List<Reading> readings = new ArrayList<>();
    for (Pattern form : FORMS) {
      for (MatchResult match : Chinese.matches(form, query, earlier)) {
        int number = ChineseNumerals.parse(match.group(1)).map(BigDecimal::intValue).orElse(0);
        if (number > 0 && number < 1000) {
          readings.add(
              new Reading(
                  match.start(),
                  match.end(),
                  Reading.Kind.GUESS,
                  query.cost().plus(CostFeature.NUMBER),
                  Senses.respelledNumber(spellings(number, match))));
        }
      }
    }
    return readings;
  }

  private static List<String> spellings(int number, MatchResult typed) {
    String measure = typed.group(2);
    boolean figures = Character.isDigit(typed.group(1).charAt(0));
    List<String> texts = new ArrayList<>();
    texts.add("第" + (figures ? ChineseNumerals.write(number) : number) + measure);
    if (PARTS.containsKey(measure)) {
      texts.add(PARTS.get(measure) + '-' + number);
      EnglishNumerals.ordinals(number).forEach(nth -> texts.add(nth + ' ' + PARTS.get(measure)));
    }
    return texts;
  }
}
