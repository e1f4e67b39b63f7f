package org.solrclir.translate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.corpus.Matches;
import org.solrclir.internal.names.Transliteration;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/**
 * Reads spans as foreign names, by finding the words of the index that sound like them (Bian and
 * Chen 2000, section 3.2). A name costs what its characters cost as one, less the evidence of the
 * words found, so it beats the dictionary's reading only if it both looks and sounds right.
 */
final class TransliteratedNames implements ReadingSource {
  /** The most spans of a query that the vocabulary is searched for. */
  private static final int MAX_SEARCHES = 6;

  private static final int MAX_SENSES = 6;

  /** The cost of there being a name at all. */
  private static final double NAME_COST = 2.5;

  /** What is saved beside a name's dot or before a place's ending, and by being the whole query. */
  private static final double CUE = 3;

  /** The evidence that a good match brings, beyond what chance would, for each character. */
  private static final double HOPED_FOR = 1.5;

  /** A span is searched if a good match would give it these odds against the other readings. */
  private static final double LEAST_ODDS = 0.1;

  /** A word whose evidence is this far below the best one's is dropped. */
  private static final double MARGIN = 4;

  private static final double LEAST_EVIDENCE = 0;

  /** The words that a name is one of, as a share of the square root of the tokens (Heaps's law). */
  private static final double NAMES_PER_ROOT = 5;

  private static final String PLACE_ENDINGS = "省州市县区郡府邦岛镇村城港河湖山";

  /** What each reason to prefer an entry adds: the index has it, it is no name, it is common. */
  private static final double DEFERENCE = 5;

  /**
   * How much of its cost in the search counts against a word, for restored endings and rare pieces.
   */
  private static final double STRAIN = 0.1;

  /** However odd the word that matches, odd characters do not make a likely name. */
  private static final double LEAST_SHARE_OF_COST = 0.5;

  private static final double RARE_WORD_COST = 13;
  private static final double MAIN_SENSE = 0.1;

  private record Span(int start, int end, double cost, double odds) {
    boolean isOf(Reading reading) {
      return reading.start() == start && reading.end() == end;
    }
  }

  private final CorpusStatistics statistics;

  TransliteratedNames(CorpusStatistics statistics) {
    this.statistics = statistics;
  }

  @Override
  public List<Reading> read(Source source, List<Reading> earlier) throws IOException {
    Transliteration model = Transliteration.of(source.lexicon().compiled());
    List<Span> spans = plausibleSpans(source, earlier, model);
    if (spans.isEmpty()) {
      return List.of();
    }
    List<Matches> matches =
        statistics.match(
            spans.stream()
                .map(span -> model.pattern(source.folded(span.start, span.end)))
                .toList());
    List<Reading> entries =
        earlier.stream()
            .filter(
                r -> r.kind() == Reading.Kind.WORD && spans.stream().anyMatch(span -> span.isOf(r)))
            .toList();
    Map<Span, List<Reading>> fullNames = new HashMap<>();
    List<Reading> words = new Lattice(0, source.length(), earlier).bestPath();
    spans.forEach(span -> fullNames.put(span, knownNames(span, words)));
    statistics.fetch(
        Stream.concat(entries.stream(), fullNames.values().stream().flatMap(List::stream))
            .flatMap(TransliteratedNames::mainSenses)
            .toList());
    double chance = Math.log1p(NAMES_PER_ROOT * Math.sqrt(statistics.size().occurrences()));
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      List<Sense> senses = senses(source.folded(span.start, span.end), matches.get(i), model);
      double total = senses.stream().mapToDouble(Sense::weight).sum();
      List<Reading> parts = fullNames.get(span);
      boolean known =
          !parts.isEmpty()
              && parts.stream().allMatch(part -> mainSenses(part).anyMatch(statistics::has));
      if (total > 0 && !known) {
        double cost =
            Math.max(leastCost(span, senses.get(0), entries), span.cost + chance - Math.log(total));
        List<Sense> shares = senses.stream().map(s -> s.withWeight(s.weight() / total)).toList();
        readings.add(new Reading(span.start, span.end, Reading.Kind.GUESS, cost, shares));
        if (endsPlace(source, span.end) && !source.senses(span.start, span.end + 1).isEmpty()) {
          readings.add(
              new Reading(span.start, span.end + 1, Reading.Kind.GUESS, cost + CUE, shares));
        }
      }
    }
    return readings;
  }

  /** The words that a span touches, if they are all names, as in a full name without its dot. */
  private static List<Reading> knownNames(Span span, List<Reading> words) {
    List<Reading> touched =
        words.stream().filter(word -> word.start() < span.end && word.end() > span.start).toList();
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

  /** A sound-alike defers to the dictionary's entry for the same span, unless they agree. */
  private double leastCost(Span span, Sense best, List<Reading> entries) {
    double least = LEAST_SHARE_OF_COST * span.cost;
    for (Reading entry : entries) {
      if (span.isOf(entry)
          && !statistics.form(entry.senses().get(0).text()).equals(statistics.form(best.text()))) {
        boolean present = mainSenses(entry).anyMatch(statistics::has);
        boolean ordinary =
            mainSenses(entry).noneMatch(text -> Character.isUpperCase(text.charAt(0)));
        int reasons =
            (present ? 1 : 0)
                + (ordinary ? 1 : 0)
                + (ordinary && entry.cost() < RARE_WORD_COST ? 1 : 0);
        least = Math.max(least, reasons == 0 ? 0 : entry.cost() + reasons * DEFERENCE);
      }
    }
    return least;
  }

  private static List<Span> plausibleSpans(
      Source source, List<Reading> earlier, Transliteration model) {
    Lattice lattice = new Lattice(0, source.length(), earlier);
    List<Reading> users =
        earlier.stream()
            .filter(r -> r.senses().stream().anyMatch(s -> s.origin().isUsers()))
            .toList();
    List<Span> spans = new ArrayList<>();
    for (int start = 0; start < source.length(); start++) {
      int last = Math.min(source.length(), start + Transliteration.MAX_CHARACTERS);
      for (int end = start + 2;
          end <= last && isSound(source, start) && isSound(source, end - 1);
          end++) {
        if (end - start > 4 && source.charAt(end - 3) == '的') {
          // With a word's length on either side it is the particle, which no name runs across.
          break;
        }
        double cost = NAME_COST + model.cost(source.folded(start, end)) - cues(source, start, end);
        Reading hope =
            new Reading(
                start, end, Reading.Kind.GUESS, cost - HOPED_FOR * (end - start), List.of());
        double odds = lattice.probability(hope);
        if (odds >= LEAST_ODDS && users.stream().allMatch(word -> word.overlap(hope) == 0)) {
          spans.add(new Span(start, end, cost, odds));
        }
      }
    }
    return spans.stream()
        .sorted(Comparator.comparingDouble(Span::odds).reversed())
        .limit(MAX_SEARCHES)
        .toList();
  }

  private static boolean isSound(Source source, int position) {
    return Characters.isHan(source.charAt(position));
  }

  private static double cues(Source source, int start, int end) {
    boolean dotted =
        (start > 0 && Characters.isNameSeparator(source.charAt(start - 1)))
            || (end < source.length() && Characters.isNameSeparator(source.charAt(end)));
    boolean place = endsPlace(source, end);
    boolean whole = start == 0 && end + (place ? 1 : 0) == source.length();
    return (dotted || place ? CUE : 0) + (whole ? CUE : 0);
  }

  private static boolean endsPlace(Source source, int position) {
    return position < source.length() && PLACE_ENDINGS.indexOf(source.charAt(position)) >= 0;
  }

  /** The best word for each of the best terms, weighing its likelihood ratio. */
  private List<Sense> senses(String chinese, Matches matches, Transliteration model) {
    Map<String, Sense> byTerm = new LinkedHashMap<>();
    for (String word : matches.costs().keySet()) {
      double evidence = model.evidence(chinese, word) - STRAIN * matches.costs().get(word);
      if (evidence >= LEAST_EVIDENCE) {
        String name = Character.toUpperCase(word.charAt(0)) + word.substring(1);
        // Matches come likeliest spelling first, which is the one to show.
        byTerm.merge(
            statistics.form(word),
            new Sense(name, Math.exp(evidence), 1, PartOfSpeech.NAME, Region.ANY, Origin.NAME),
            (first, other) -> first.withWeight(Math.max(first.weight(), other.weight())));
      }
    }
    List<Sense> senses =
        byTerm.values().stream().sorted(Sense.BY_WEIGHT).limit(MAX_SENSES).toList();
    return senses.stream()
        .filter(sense -> Math.log(senses.get(0).weight() / sense.weight()) <= MARGIN)
        .toList();
  }
}
