package org.solrclir.internal.lang.en;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.names.Homophones;
import org.solrclir.internal.names.Spellings;
import org.solrclir.internal.names.Transliteration;
import org.solrclir.internal.weights.Cost;
import org.solrclir.internal.weights.CostFeature;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.PartOfSpeech;

/**
 * Reads English words as names, by finding the Chinese spellings of their sound that the index has.
 * The less a word looks like a name, the better a spelling must fit it.
 */
public final class EnglishNames {
  /** The most words of a query that are searched for. */
  private static final int MAX_WORDS = 6;

  private static final int MAIN_SENSES = 2;

  /** A translation is established if it is in so many documents, and in this share of them. */
  private static final int ESTABLISHED_DOCUMENTS = 5;

  private static final double ESTABLISHED_SHARE = 0.002;

  /** The evidence asked of a spelling of a capitalised word that is unknown, or mostly a name. */
  private static final double OF_NAME = 5;

  /** The same for a capitalised word with an ordinary meaning. */
  private static final double OF_ORDINARY = 8;

  /** The same for an unknown word in lower case. */
  private static final double OF_LOWER_CASE = 8;

  /** What is asked more of a spelling that is an ordinary word, and so in the index anyway. */
  private static final double COINCIDENCE = 4;

  /** How much less likely than certain a spelling may be before that counts against it. */
  private static final double USUAL_COST = 4;

  private static final double RARITY_PENALTY = 0.5;

  /** What a romanised name earns for each letter over the shortest; short ones match by chance. */
  private static final double PER_LETTER = 1.5;

  private static final int SHORTEST_ROMANIZED = 5;

  /** Acronyms and identifiers are not written by sound. */
  private static final Pattern WORD = Pattern.compile("(Ma?c)?\\p{L}\\p{Ll}{2,}");

  private static final Pattern NAME_PART = Pattern.compile("\\p{Lu}\\p{Ll}+(-\\p{L}+)?");

  private record Word(int start, int end, int readingEnd, double threshold, List<Sense> senses) {
    boolean isKnown() {
      return !senses.isEmpty();
    }

    Stream<String> mainSenses() {
      return senses.stream().limit(MAIN_SENSES).map(Sense::text);
    }
  }

  private final Statistics statistics;

  private EnglishNames(Statistics statistics) {
    this.statistics = statistics;
  }

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) throws IOException {
    return new EnglishNames(statistics).search(query, earlier);
  }

  private List<Reading> search(QueryText query, List<Reading> earlier) throws IOException {
    List<Word> words = new ArrayList<>();
    List<NameSearch> people = new ArrayList<>();
    for (int start = 0; start < query.length(); start = query.atomEnd(start)) {
      if (query.isAlphanumeric(start)) {
        word(query, start, earlier).ifPresent(words::add);
        if (people.size() < MAX_WORDS) {
          people.addAll(people(query, start, earlier));
        }
      }
    }
    if (words.stream().anyMatch(Word::isKnown)) {
      statistics.fetch(words.stream().flatMap(Word::mainSenses).toList());
    }
    List<NameSearch> names = new ArrayList<>(people);
    words.stream()
        .filter(word -> word.mainSenses().noneMatch(this::isEstablished))
        .sorted(Comparator.comparingDouble(Word::threshold))
        .limit(MAX_WORDS)
        .forEach(word -> names.addAll(names(query, word)));
    if (names.isEmpty()) {
      return List.of();
    }
    SpellingSearch.run(
        names.stream().map(NameSearch::search).toList(), statistics, query.lexicon().compiled());
    return names.stream().flatMap(name -> name.reading(query).stream()).toList();
  }

  private boolean isEstablished(String translation) {
    return statistics.frequency(translation).documents()
        >= Math.max(ESTABLISHED_DOCUMENTS, ESTABLISHED_SHARE * statistics.size().documents());
  }

  private static Optional<Word> word(QueryText query, int start, List<Reading> earlier) {
    int end = query.atomEnd(start);
    String typed = query.typed(start, end);
    if (!WORD.matcher(typed).matches() || isExcluded(start, end, earlier)) {
      return Optional.empty();
    }
    boolean capital = Character.isUpperCase(typed.charAt(0));
    // An entry takes in a possessive, and a name must have the same span to mix with it.
    Optional<Reading> entry =
        earlier.stream()
            .filter(r -> r.kind() == Reading.Kind.WORD && r.start() == start)
            .filter(r -> r.end() == end || "'’".indexOf(query.charAt(end)) >= 0)
            .findFirst();
    if (entry.isEmpty()) {
      return Optional.of(new Word(start, end, end, capital ? OF_NAME : OF_LOWER_CASE, List.of()));
    }
    boolean name = entry.get().senses().get(0).partOfSpeech() == PartOfSpeech.NAME;
    boolean inLongerEntry =
        earlier.stream()
            .anyMatch(
                r ->
                    r.kind() == Reading.Kind.WORD
                        && r.length() > entry.get().length()
                        && r.overlap(entry.get()) > 0);
    return capital && (name || start > 0) && !inLongerEntry
        ? Optional.of(
            new Word(
                start, end, entry.get().end(), name ? OF_NAME : OF_ORDINARY, entry.get().senses()))
        : Optional.empty();
  }

  /** Whether a span is a function word, or touches one of the user's own terms. */
  private static boolean isExcluded(int start, int end, List<Reading> earlier) {
    return earlier.stream()
        .filter(r -> r.start() < end && r.end() > start)
        .anyMatch(
            r ->
                r.kind() == Reading.Kind.SKIPPED && r.start() == start && r.end() == end
                    || r.hasUsersSense());
  }

  private static List<NameSearch> names(QueryText query, Word word) {
    CompiledLexicon lexicon = query.lexicon().compiled();
    Transliteration model = Transliteration.of(lexicon);
    String text = query.folded(word.start, word.end);
    Cost cost = query.cost().plus(CostFeature.ENGLISH_NAME);
    List<NameSearch> names = new ArrayList<>();
    names.add(
        new NameSearch(
            word.start,
            word.readingEnd,
            cost.plus(CostFeature.ENGLISH_NAME_OVER_ENTRY, word.isKnown() ? 1 : 0),
            new SpellingSearch(
                model.spellings(text),
                word.threshold == OF_NAME ? SpellingSearch.WIDE : SpellingSearch.NARROW),
            chinese -> bySound(word, chinese, fit(model, chinese, text), lexicon)));
    if (!word.isKnown() && word.threshold == OF_NAME && text.length() >= SHORTEST_ROMANIZED) {
      names.add(
          new NameSearch(
              word.start,
              word.readingEnd,
              cost,
              new SpellingSearch(Homophones.of(lexicon).word(text), SpellingSearch.WIDE),
              chinese ->
                  romanized(chinese, PER_LETTER * (text.length() - SHORTEST_ROMANIZED), lexicon)));
    }
    return names;
  }

  private static Sense bySound(
      Word word, String chinese, double evidence, CompiledLexicon lexicon) {
    double coincidence = coincidence(chinese, lexicon);
    // If the dictionary knows both words, it would have paired them if they belonged together.
    boolean unrelated = word.isKnown() && headword(chinese, lexicon).isPresent();
    return Senses.name(
        chinese,
        unrelated ? 0 : Math.exp(evidence - word.threshold - coincidence),
        Senses.sound(
            evidence - OF_NAME, OF_NAME - word.threshold, 0, 0, word.isKnown(), coincidence > 0));
  }

  private static Sense romanized(String chinese, double evidence, CompiledLexicon lexicon) {
    return Senses.name(
        chinese,
        Math.exp(evidence - coincidence(chinese, lexicon)),
        Map.of(SenseFeature.ROMANIZED.code(), 1.0));
  }

  /** Odd characters can have strong evidence, only because they are seldom seen with any word. */
  private static double fit(Transliteration model, String chinese, String word) {
    double evidence = model.evidence(chinese, word);
    return evidence - RARITY_PENALTY * Math.max(0, model.cost(chinese) - evidence - USUAL_COST);
  }

  private static Optional<WordList.Word> headword(String chinese, CompiledLexicon lexicon) {
    return lexicon.words().find(lexicon.folding().fold(chinese)).filter(WordList.Word::headword);
  }

  private static double coincidence(String chinese, CompiledLexicon lexicon) {
    return headword(chinese, lexicon)
        .filter(word -> word.tag() != PartOfSpeech.NAME)
        .map(word -> COINCIDENCE)
        .orElse(0.0);
  }

  /** Two capitalised words from here on as a Chinese person's name, in either order. */
  private static List<NameSearch> people(QueryText query, int start, List<Reading> earlier) {
    int middle = partEnd(query, start);
    if (!query.isAlphanumeric(middle + 1) || query.charAt(middle) != ' ') {
      return List.of();
    }
    int end = partEnd(query, middle + 1);
    String first = query.typed(start, middle);
    String second = query.typed(middle + 1, end);
    if (!NAME_PART.matcher(first).matches()
        || !NAME_PART.matcher(second).matches()
        || isExcluded(start, end, earlier)) {
      return List.of();
    }
    CompiledLexicon lexicon = query.lexicon().compiled();
    Homophones homophones = Homophones.of(lexicon);
    List<NameSearch> people = new ArrayList<>();
    for (Spellings spellings :
        List.of(homophones.person(first, second), homophones.person(second, first))) {
      if (!spellings.best(1).isEmpty()) {
        people.add(
            new NameSearch(
                start,
                end,
                query.cost().plus(CostFeature.ENGLISH_PERSON),
                new SpellingSearch(spellings, SpellingSearch.WIDE),
                text -> romanized(text, 0, lexicon)));
      }
    }
    return people;
  }

  private static int partEnd(QueryText query, int start) {
    int end = query.atomEnd(start);
    return query.isAlphanumeric(end + 1) && query.charAt(end) == '-' ? query.atomEnd(end + 1) : end;
  }
}
