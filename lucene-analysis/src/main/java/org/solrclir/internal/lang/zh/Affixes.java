package org.solrclir.internal.lang.zh;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.weights.CostFeature;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;

/**
 * Guesses at words that are a known word with a negating or word-forming affix, such as 不平等 and
 * 提交者, by giving the word's translations the English affixes.
 */
public final class Affixes {

  private static final int SENSES_USED = 4;

  private static final Map<Character, List<String>> BEFORE =
      Map.of(
          '不', List.of("un-", "in-", "im-", "ir-", "il-", "dis-", "non-"),
          '非', List.of("non-", "un-", "in-"),
          '未', List.of("un-"),
          '无', List.of("-less", "un-", "non-"),
          '反', List.of("anti-", "counter-", "de-", "dis-", "un-"),
          '重', List.of("re-"),
          '预', List.of("pre-"),
          '子', List.of("sub-"),
          '多', List.of("multi-", "poly-"),
          '可', List.of("-able", "-ible"));
  private static final Map<Character, List<String>> AFTER =
      Map.of(
          '者', List.of("-er", "-or", "-ist"),
          '员', List.of("-er", "-or"),
          '家', List.of("-ist", "-er", "-ian"),
          '器', List.of("-er", "-or"),
          '化', List.of("-ize", "-ify"),
          '性', List.of("-ity", "-ness"));

  private static final Pattern PLAIN_WORD = Pattern.compile("[a-z]{3,}");
  private static final Pattern MAY_DOUBLE = Pattern.compile(".*[^aeiou][aeiou][bdglmnprt]");
  private static final Pattern FINAL_E = Pattern.compile("e$");
  private static final Pattern FINAL_Y = Pattern.compile("(?<=[^aeiou])y$");

  private Affixes() {}

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    List<Reading> guesses = new ArrayList<>();
    for (Reading word : earlier) {
      if (word.kind() == Reading.Kind.WORD
          && word.length() > 1
          && Chinese.isHan(query, word.start())) {
        if (word.start() > 0 && BEFORE.containsKey(query.charAt(word.start() - 1))) {
          guesses.add(
              guess(
                  query,
                  statistics,
                  word,
                  word.start() - 1,
                  word.end(),
                  BEFORE.get(query.charAt(word.start() - 1))));
        }
        if (word.end() < query.length() && AFTER.containsKey(query.charAt(word.end()))) {
          guesses.add(
              guess(
                  query,
                  statistics,
                  word,
                  word.start(),
                  word.end() + 1,
                  AFTER.get(query.charAt(word.end()))));
        }
      }
    }
    return guesses;
  }

  private static Reading guess(
      QueryText query,
      CorpusStatistics statistics,
      Reading word,
      int start,
      int end,
      List<String> affixes) {
    List<Sense> senses = new ArrayList<>();
    for (Sense sense :
        word.senses().stream()
            .filter(s -> PLAIN_WORD.matcher(s.text()).matches())
            .limit(SENSES_USED)
            .toList()) {
      affixes.stream()
          .flatMap(affix -> spellings(sense.text(), affix))
          .map(text -> realWord(text, sense.text(), query, statistics))
          .distinct()
          .forEach(
              text ->
                  senses.add(
                      Senses.compound(
                          text, sense.weight(), sense.reverseWeight(), SenseFeature.AFFIXED)));
    }
    return new Reading(start, end, Reading.Kind.GUESS, word.cost().plus(CostFeature.AFFIX), senses);
  }

  /**
   * A stemmer confirms a made-up form, such as "seizurity", by its base word, which stands for it
   * then.
   */
  private static String realWord(
      String form, String base, QueryText query, CorpusStatistics statistics) {
    return query.lexicon().has(Language.ENGLISH, form) || !statistics.isAlike(form, base)
        ? form
        : base;
  }

  /** The ways that the word might be spelled with the affix; the index tells which is real. */
  private static Stream<String> spellings(String word, String affix) {
    if (affix.endsWith("-")) {
      return Stream.of(affix.replace("-", "") + word);
    }
    String ending = affix.substring(1);
    boolean doubles = MAY_DOUBLE.matcher(word).matches();
    String stem =
        "aeiou".indexOf(ending.charAt(0)) < 0 ? word : FINAL_E.matcher(word).replaceFirst("");
    return Stream.of(stem, doubles ? word + word.charAt(word.length() - 1) : stem)
        .distinct()
        .map(
            start ->
                FINAL_Y.matcher(start).replaceFirst(ending.startsWith("i") ? "" : "i") + ending);
  }
}
