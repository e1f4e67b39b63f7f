package org.solrclir.internal.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.internal.confidence.LanguageBalance;
import org.solrclir.model.Candidate;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;

/**
 * The ways in which a document may word a quoted phrase, each with its weight beside the likeliest
 * one's 1.
 *
 * @param whole translations of all the words together, which may put them in another order
 */
record PhraseWordings(List<Segment> words, List<Phrase> whole) {
  /** The most word-for-word readings that are kept. */
  private static final int BEAM = 12;

  /** Chinese puts the head last; English may put it first, as in "president of the bank". */
  private static final List<String> LINKS = List.of(" of ", " of the ");

  private static final double HEAD_FIRST = 0.5;

  private static final Pattern SPACE_IN_CHINESE = Pattern.compile("(?<=\\p{IsHan}) (?=\\p{IsHan})");

  /** The likely wordings. */
  Map<String, Double> likely() {
    Map<String, Double> wordings = Map.of("", 1.0);
    for (Segment word : words) {
      wordings = likeliest(extended(wordings, word));
    }
    Map<String, Double> all = new LinkedHashMap<>(wordings);
    int last = words.size() - 1;
    if (last > 0) {
      String head = best(words.subList(last, words.size()));
      String rest = best(words.subList(0, last));
      LINKS.forEach(link -> all.putIfAbsent(head + link + rest, HEAD_FIRST));
    }
    if (words.stream().anyMatch(LanguageBalance::hasBothSides)) {
      unmixed()
          .forEach(
              (text, weight) -> spacings(text).forEach(each -> all.merge(each, weight, Math::max)));
    }
    whole.forEach(phrase -> all.merge(phrase.text(), phrase.weight(), Math::max));
    return all;
  }

  /**
   * The likely wordings among those that have a confident translation of every word.
   *
   * @param contains whether a wording has the terms of a translation
   */
  Map<String, Double> confident(double minConfidence, BiPredicate<String, String> contains) {
    List<Segment> confident = new ArrayList<>();
    double top = 1;
    for (Segment word : words) {
      List<Candidate> kept =
          word.candidates().stream().filter(c -> c.matches(minConfidence)).toList();
      if (kept.isEmpty()) {
        return Map.of();
      }
      confident.add(word.withCandidates(kept));
      top *= kept.get(0).weight() / word.candidates().get(0).weight();
    }
    Map<String, Double> wordings = new PhraseWordings(confident, List.of()).likely();
    double scale = top;
    wordings.replaceAll((text, weight) -> weight * scale);
    for (Phrase phrase : whole) {
      if (confident.stream()
          .allMatch(
              word ->
                  word.candidates().stream()
                      .anyMatch(c -> contains.test(phrase.text(), c.text())))) {
        wordings.merge(phrase.text(), phrase.weight(), Math::max);
      }
    }
    return wordings;
  }

  /** A wording without the spaces between Chinese words, which bigrams need, and then with them. */
  static Stream<String> spacings(String wording) {
    return Stream.of(SPACE_IN_CHINESE.matcher(wording).replaceAll(""), wording).distinct();
  }

  /** The wordings in one language, which mixtures of the two would crowd out of the beam. */
  private Map<String, Double> unmixed() {
    List<Segment> translated = words.stream().map(LanguageBalance::translated).toList();
    Map<String, Double> wordings = new PhraseWordings(translated, List.of()).likely();
    if (words.stream()
        .allMatch(word -> word.isUntranslated() || LanguageBalance.hasBothSides(word))) {
      wordings.put(words.stream().map(Segment::text).collect(Collectors.joining(" ")), 1.0);
    }
    return wordings;
  }

  private static Map<String, Double> extended(Map<String, Double> wordings, Segment word) {
    Map<String, Double> longer = new HashMap<>();
    wordings.forEach(
        (start, weight) -> {
          for (Candidate next : word.candidates()) {
            longer.merge((start + ' ' + next.text()).strip(), weight * next.weight(), Math::max);
          }
        });
    return longer;
  }

  private static Map<String, Double> likeliest(Map<String, Double> wordings) {
    double top = Collections.max(wordings.values());
    Map<String, Double> kept = new LinkedHashMap<>();
    wordings.entrySet().stream()
        .sorted(
            Map.Entry.<String, Double>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry::getKey))
        .limit(BEAM)
        .forEach(wording -> kept.put(wording.getKey(), wording.getValue() / top));
    return kept;
  }

  private static String best(List<Segment> words) {
    return words.stream()
        .map(word -> word.candidates().get(0).text())
        .collect(Collectors.joining(" "));
  }
}
