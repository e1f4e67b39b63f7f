package org.solrclir.internal.confidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.corpus.LanguageCounts;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.weights.Boosts;
import org.solrclir.model.Candidate;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;

/**
 * Makes a page and its translation score alike in a collection of both languages, by giving each
 * candidate and phrase an {@linkplain Candidate#impact impact}.
 *
 * <p>A word has one idf, taken among the documents of its own language. The word as typed and its
 * best translation both score {@code importance * idf}. The other translations stand to the best
 * one as they do in a collection of one language.
 */
public final class LanguageBalance {
  private final LanguageCounts documents;

  private LanguageBalance(LanguageCounts documents) {
    this.documents = documents;
  }

  /**
   * The translation with impacts; unchanged in a collection of one language, or if it has no
   * confidences.
   *
   * @param bonuses whether neighbouring words earn a bonus as typed, as their translations do
   */
  public static Translation apply(
      Translation translation, CorpusStatistics statistics, boolean bonuses) {
    List<Segment> words = translation.segments();
    if (words.stream().noneMatch(LanguageBalance::hasEstimates)
        || !statistics.languages().isBilingual()) {
      return translation;
    }
    LanguageBalance balance = new LanguageBalance(statistics.languages());
    return translation.with(
        words.stream().map(balance::withImpacts).toList(),
        Stream.concat(
                translation.phrases().stream(),
                bonuses ? typedPairs(words).stream() : Stream.empty())
            .map(phrase -> balance.withImpact(phrase, words))
            .toList());
  }

  /** The words to find neighbouring translations in, with no weight lost to the typed word. */
  public static List<Segment> forPhrases(List<Segment> words, Statistics statistics) {
    return statistics instanceof CorpusStatistics corpus && corpus.languages().isBilingual()
        ? words.stream().map(LanguageBalance::translated).toList()
        : words;
  }

  /** A word with only its translations, if it has any. */
  public static Segment translated(Segment word) {
    List<Candidate> translations =
        word.candidates().stream().filter(c -> c.origin() != Origin.ORIGINAL).toList();
    return translations.isEmpty() ? word : word.withCandidates(Candidate.normalize(translations));
  }

  /** Whether a word has an impact both as typed and in translation. */
  public static boolean hasBothSides(Segment word) {
    return !word.isUntranslated() && typed(word).map(Candidate::impact).isPresent();
  }

  /**
   * The impacts of the weighted wordings of some words as a phrase; none if the words have none.
   * The likeliest wording in each language scores the sum of the words' impacts in that language.
   */
  public static Map<String, Double> ofWordings(List<Segment> words, Map<String, Double> wordings) {
    Map<String, Double> impacts = new HashMap<>();
    for (Language language : Language.values()) {
      double sum = words.stream().mapToDouble(word -> impact(word, language)).sum();
      if (sum > 0) {
        List<String> own =
            wordings.keySet().stream().filter(text -> Languages.of(text) == language).toList();
        double top = own.stream().mapToDouble(wordings::get).max().orElse(1);
        own.forEach(
            text -> impacts.put(text, sum * Math.pow(wordings.get(text) / top, Boosts.FLATTENING)));
      }
    }
    return impacts;
  }

  /** The impact of a word's heaviest candidate in a language, or 0. */
  private static double impact(Segment word, Language language) {
    return word.candidates().stream()
        .filter(c -> c.impact() != null && Languages.of(c.text()) == language)
        .mapToDouble(Candidate::impact)
        .findFirst()
        .orElse(0);
  }

  private static boolean hasEstimates(Segment word) {
    return !word.isUntranslated() && word.candidates().get(0).confidence() != null;
  }

  private static Optional<Candidate> typed(Segment word) {
    return word.candidates().stream().filter(c -> c.origin() == Origin.ORIGINAL).findFirst();
  }

  /** Each two neighbours as they were typed, where their translations could earn a bonus too. */
  private static List<Phrase> typedPairs(List<Segment> words) {
    List<Phrase> pairs = new ArrayList<>();
    for (int i = 1; i < words.size(); i++) {
      Segment left = words.get(i - 1);
      Segment right = words.get(i);
      String text = left.text() + ' ' + right.text();
      if (Stream.of(left, right).allMatch(word -> !word.isUntranslated() && typed(word).isPresent())
          && pairs.stream().noneMatch(pair -> pair.text().equals(text))) {
        pairs.add(
            new Phrase(
                text, left.start(), right.end(), Math.min(left.importance(), right.importance())));
      }
    }
    return pairs;
  }

  private Segment withImpacts(Segment word) {
    if (word.isUntranslated() && Languages.rulesOf(word.text()).separatesWords()) {
      // A number or a Latin name is the same term in both languages.
      return word;
    }
    double full = word.importance() * idf(word);
    Candidate best = best(word);
    List<Candidate> candidates = new ArrayList<>();
    for (Candidate candidate : word.candidates()) {
      double share =
          candidate.origin() == Origin.ORIGINAL
              ? 1
              : Math.pow(candidate.weight() / best.weight(), Boosts.FLATTENING)
                  * idf(candidate)
                  / idf(best);
      candidates.add(candidate.withImpact(rounded(full * share)));
    }
    return word.withCandidates(candidates);
  }

  private Phrase withImpact(Phrase phrase, List<Segment> words) {
    double idf =
        words.stream()
            .filter(word -> word.start() < phrase.end() && word.end() > phrase.start())
            .mapToDouble(this::idf)
            .sum();
    return phrase.withImpact(rounded(Boosts.BONUS * phrase.weight() * idf));
  }

  /** The heaviest translation, or the word itself if it has none. */
  private static Candidate best(Segment word) {
    return word.candidates().stream()
        .filter(c -> c.origin() != Origin.ORIGINAL)
        .findFirst()
        .orElse(word.candidates().get(0));
  }

  /** The idf of the word as typed, or of its best translation if the index lacks it. */
  private double idf(Segment word) {
    return idf(typed(word).filter(c -> c.evidence().documents() > 0).orElse(best(word)));
  }

  /** Unlike BM25's, this stays positive when a sum over fields exceeds the number of documents. */
  private double idf(Candidate candidate) {
    return Math.log(
        1
            + documents.of(Languages.of(candidate.text()))
                / (candidate.evidence().documents() + 0.5));
  }

  private static double rounded(double impact) {
    return Math.rint(impact * 1000) / 1000;
  }
}
