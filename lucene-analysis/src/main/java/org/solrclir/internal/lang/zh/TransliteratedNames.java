package org.solrclir.internal.lang.zh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.corpus.Matches;
import org.solrclir.internal.corpus.WordPattern;
import org.solrclir.internal.lang.en.English;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.internal.weights.Cost;
import org.solrclir.internal.weights.CostFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;

/**
 * Reads spans as foreign names, by finding the words of the index that sound like them (Bian and
 * Chen 2000, section 3.2). A name costs what its characters cost as one, less the evidence of the
 * words found, so it beats the dictionary's reading only if it both looks and sounds right.
 */
public final class TransliteratedNames {
  private static final int MAX_SENSES = 6;

  /** A word whose evidence is this far below the best one's is dropped. */
  private static final double MARGIN = 4;

  private static final double LEAST_EVIDENCE = 0;

  /** The words that a name is one of, as a share of the square root of the tokens (Heaps's law). */
  private static final double NAMES_PER_ROOT = 5;

  /**
   * How much of its cost in the search counts against a word, for restored endings and rare pieces.
   */
  private static final double SEARCH_PENALTY = 0.1;

  /** The evidence of a match can cancel no more of a span's cost than leaves this share. */
  private static final double LEAST_SHARE_OF_COST = 0.5;

  private static final double RARE_WORD_COST = 13;

  /** What the characters that names are usually written with cost, in the model of names. */
  private static final double USUAL_CHARACTER_COST = 5;

  /**
   * Two characters that cost this much more are likelier a new compound than a name, unless a word
   * matches them well.
   */
  private static final double ODD_PAIR = 2;

  private static final double MAIN_SENSE = 0.1;
  private static final double SOLE_SENSE = 0.7;

  private final CorpusStatistics statistics;

  private TransliteratedNames(CorpusStatistics statistics) {
    this.statistics = statistics;
  }

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) throws IOException {
    return new TransliteratedNames(statistics).search(query, earlier);
  }

  private List<Reading> search(QueryText query, List<Reading> earlier) throws IOException {
    Lattice lattice = new Lattice(query, earlier);
    List<NameSpan> spans = NameSpan.in(query, earlier, lattice);
    if (spans.isEmpty()) {
      return List.of();
    }
    List<Map<String, Float>> matches = match(query, spans);
    List<Reading> entries =
        earlier.stream()
            .filter(
                r -> r.kind() == Reading.Kind.WORD && spans.stream().anyMatch(span -> span.isOf(r)))
            .toList();
    Map<NameSpan, List<Reading>> fullNames = new HashMap<>();
    List<Reading> words = lattice.bestPath();
    spans.forEach(span -> fullNames.put(span, knownNames(span, words)));
    statistics.fetch(
        Stream.concat(entries.stream(), fullNames.values().stream().flatMap(List::stream))
            .flatMap(TransliteratedNames::mainSenses)
            .toList());
    double chance = Math.log1p(NAMES_PER_ROOT * Math.sqrt(statistics.size().occurrences()));
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < spans.size(); i++) {
      NameSpan span = spans.get(i);
      List<Sense> senses = senses(query, span, matches.get(i), entries, chance);
      double total = senses.stream().mapToDouble(Sense::weight).sum();
      List<Reading> parts = fullNames.get(span);
      boolean known =
          !parts.isEmpty()
              && parts.stream().allMatch(part -> mainSenses(part).anyMatch(statistics::has));
      boolean oddPair = span.end() - span.start() == 2 && oddness(span) >= ODD_PAIR;
      if (parts.isEmpty() && !oddPair && entries.stream().noneMatch(span::isOf)) {
        // Otherwise a name that the index lacks would be translated character by character.
        readings.add(
            new Reading(
                span.start(),
                span.end(),
                Reading.Kind.LITERAL,
                span.cost().plus(CostFeature.UNMATCHED_NAME),
                List.of(query.itself(span.start(), span.end(), 1))));
      }
      if (total > 0 && !known && (!oddPair || Math.log(total) - chance > oddness(span))) {
        Cost cost =
            span.cost()
                .plus(CostFeature.NAME_EVIDENCE, Math.log(total) - chance)
                .max(leastCost(query, span, senses.get(0), entries));
        List<Sense> shares = Senses.normalize(senses);
        readings.add(new Reading(span.start(), span.end(), Reading.Kind.GUESS, cost, shares));
        if (NameSpan.endsPlace(query, span.end())
            && !Chinese.senses(query, span.start(), span.end() + 1).isEmpty()) {
          readings.add(
              new Reading(
                  span.start(),
                  span.end() + 1,
                  Reading.Kind.GUESS,
                  cost.plus(CostFeature.NAME_CUE, -1),
                  shares));
        }
      }
    }
    if (!readings.isEmpty()) {
      readings.removeIf(new PossiblePeople(query, earlier)::outweigh);
    }
    return readings;
  }

  /** The words that each span matches in any reading, with their costs, from one call. */
  private List<Map<String, Float>> match(QueryText query, List<NameSpan> spans) throws IOException {
    List<List<WordPattern>> patterns =
        spans.stream()
            .map(
                span ->
                    isOrdinaryWord(query, span)
                        ? List.<WordPattern>of()
                        : span.spelling().patterns())
            .toList();
    List<WordPattern> all = patterns.stream().flatMap(List::stream).toList();
    Iterator<Matches> found =
        (all.isEmpty() ? List.<Matches>of() : statistics.match(all)).iterator();
    List<Map<String, Float>> bySpan = new ArrayList<>();
    for (List<WordPattern> readings : patterns) {
      Map<String, Float> costs = new LinkedHashMap<>();
      for (int i = 0; i < readings.size(); i++) {
        found.next().costs().forEach((word, cost) -> costs.merge(word, cost, Math::min));
      }
      bySpan.add(costs);
    }
    return bySpan;
  }

  /** Whether a span is a known word and no name. A search could only find its listed senses. */
  private static boolean isOrdinaryWord(QueryText query, NameSpan span) {
    List<Sense> listed = listed(query, span);
    return isEstablished(query, query.folded(span.start(), span.end()), listed)
        && listed.stream()
            .noneMatch(
                sense ->
                    sense.weight() >= MAIN_SENSE && Character.isUpperCase(sense.text().charAt(0)));
  }

  private static List<Sense> listed(QueryText query, NameSpan span) {
    return Chinese.senses(query, span.start(), span.end()).stream()
        .filter(sense -> sense.origin() != Origin.PHRASE)
        .toList();
  }

  /** The words that a span touches, if they are all names, as in a full name without its dot. */
  private static List<Reading> knownNames(NameSpan span, List<Reading> words) {
    List<Reading> touched =
        words.stream()
            .filter(word -> word.start() < span.end() && word.end() > span.start())
            .toList();
    boolean names =
        touched.stream()
            .allMatch(
                word ->
                    word.kind() == Reading.Kind.WORD
                        && word.length() > 1
                        && Character.isUpperCase(word.senses().get(0).text().charAt(0)));
    return names && touched.size() > 1 ? touched : List.of();
  }

  private static Stream<String> mainSenses(Reading entry) {
    return entry.senses().stream().filter(sense -> sense.weight() >= MAIN_SENSE).map(Sense::text);
  }

  /** A sound-alike costs more than the dictionary's entry for the same span, unless they agree. */
  private Cost leastCost(QueryText query, NameSpan span, Sense best, List<Reading> entries) {
    Cost least = query.cost().plus(LEAST_SHARE_OF_COST * span.cost().value());
    for (Reading entry : entries) {
      if (span.isOf(entry)
          && !statistics.form(entry.senses().get(0).text()).equals(statistics.form(best.text()))) {
        boolean present = mainSenses(entry).anyMatch(statistics::has);
        boolean ordinary =
            mainSenses(entry).noneMatch(text -> Character.isUpperCase(text.charAt(0)));
        int reasons =
            (present ? 1 : 0)
                + (ordinary ? 1 : 0)
                + (ordinary && entry.cost().value() < RARE_WORD_COST ? 1 : 0);
        least =
            reasons == 0
                ? least
                : least.max(entry.cost().plus(CostFeature.NAME_OVER_ENTRY, reasons));
      }
    }
    return least;
  }

  /**
   * Whether a word has a translation that no sound-alike should replace. An obscure word may well
   * be a name too, and a spelling that stands for several names may stand for one more.
   */
  private static boolean isEstablished(QueryText query, String chinese, List<Sense> listed) {
    if (listed.isEmpty()) {
      return false;
    }
    Sense first = listed.get(0);
    boolean known =
        first.origin() != Origin.DICTIONARY
            || Senses.isFromGlossary(first)
            || query
                .lexicon()
                .compiled()
                .words()
                .find(chinese)
                .filter(WordList.Word::headword)
                .isPresent();
    return known && (first.partOfSpeech() != PartOfSpeech.NAME || first.weight() >= SOLE_SENSE);
  }

  private static double oddness(NameSpan span) {
    return Math.max(0, span.spelling().cost() / (span.end() - span.start()) - USUAL_CHARACTER_COST);
  }

  /** The best word for each of the best terms, weighing its likelihood ratio. */
  private List<Sense> senses(
      QueryText query,
      NameSpan span,
      Map<String, Float> costs,
      List<Reading> entries,
      double chance) {
    String chinese = query.folded(span.start(), span.end());
    List<Sense> listed = listed(query, span);

    boolean established =
        isEstablished(query, chinese, listed)
            || entries.stream()
                .filter(span::isOf)
                .flatMap(TransliteratedNames::mainSenses)
                .anyMatch(statistics::has);
    Set<String> ordinaryTerms =
        costs.keySet().stream()
            .filter(word -> English.isOrdinaryWord(word, query.lexicon().compiled()))
            .map(statistics::form)
            .collect(Collectors.toSet());
    // A person's given name in Pinyin sounds like the full name, but is only a part of it.
    Set<String> parts =
        chinese.length() > 2
            ? RomanizedNames.personWords(chinese, query.lexicon().compiled())
            : Set.of();
    Map<String, Sense> byTerm = new LinkedHashMap<>();
    for (String word : costs.keySet()) {
      double evidence = span.spelling().evidence(word) - SEARCH_PENALTY * costs.get(word);
      boolean ordinary = ordinaryTerms.contains(statistics.form(word));
      boolean agrees =
          listed.stream()
              .flatMap(sense -> EnglishWords.of(sense.text()).stream())
              .anyMatch(part -> statistics.isAlike(part, Characters.unaccented(word)));
      if (evidence >= LEAST_EVIDENCE && (agrees || !established && !parts.contains(word))) {
        String name = Character.toUpperCase(word.charAt(0)) + word.substring(1);
        // Matches come likeliest spelling first, which is the one to show.
        byTerm.merge(
            statistics.form(word),
            Senses.name(
                name,
                Math.exp(evidence),
                Senses.sound(
                    evidence - chance,
                    span.priorLogOdds(),
                    costs.get(word) / chinese.length(),
                    oddness(span),
                    !listed.isEmpty() && !agrees,
                    ordinary && !agrees)),
            (first, other) ->
                other.weight() > first.weight()
                    ? Senses.name(first.text(), other.weight(), other.features())
                    : first);
      }
    }
    List<Sense> senses =
        byTerm.values().stream().sorted(Sense.BY_WEIGHT).limit(MAX_SENSES).toList();
    return senses.stream()
        .filter(sense -> Math.log(senses.get(0).weight() / sense.weight()) <= MARGIN)
        .toList();
  }
}
