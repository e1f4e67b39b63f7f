package org.solrclir.internal.lang.en;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.weights.CostFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.PartOfSpeech;

/** Reads the English words and phrases that the lexicon has, in any inflection. */
public final class EnglishEntries {

  /** Regular endings, tried on a word that the lexicon has no lemma for. */
  private static final List<String> ENDINGS = List.of("s", "ly", "er", "ers", "able");

  private static final int SHORTEST_STEM = 4;
  private static final int MAX_WORDS = 6;

  /** The weight of an inflected form's own entry, which is usually a poor copy of its lemma's. */
  private static final double OWN_ENTRY = 0.6;

  /** A name's spelling in Chinese, for a word that was not written with a capital. */
  private static final double UNLIKELY_NAME = 0.2;

  /** English words seldom come out as one character, though the dictionaries list many. */
  private static final double ONE_CHARACTER = 0.75;

  private static final Pattern CAPITALS = Pattern.compile("[A-Z]{2,3}");
  private static final Set<String> NEVER_NAMES = Set.of("AND", "OR", "NOT", "THE", "OF");

  private EnglishEntries() {}

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    List<Reading> readings = new ArrayList<>();
    for (int start = 0; start < query.length(); start = query.atomEnd(start)) {
      if (query.isAlphanumeric(start) && !Character.isDigit(query.charAt(start))) {
        readFrom(query, start, readings);
      }
    }
    readings.replaceAll(
        entry ->
            entry.kind() == Reading.Kind.PHRASE && !isLiteral(entry, readings)
                ? asWord(entry)
                : entry);
    return readings;
  }

  private static void readFrom(QueryText query, int start, List<Reading> readings) {
    int end = query.atomEnd(start);
    // A letter on its own is an initial or a symbol.
    List<Sense> senses = end - start == 1 ? List.of() : senses(query, start, start, end);
    if (isFunctionWord(query, start, end)
        && senses.stream().noneMatch(sense -> sense.origin().isUsers())) {
      readings.add(new Reading(start, end, Reading.Kind.SKIPPED, query.cost(), List.of()));
      return;
    }
    if (!senses.isEmpty()) {
      readings.add(
          new Reading(
              start, end, Reading.Kind.WORD, query.cost().plus(CostFeature.ENGLISH_WORD), senses));
    }
    if (hasPossessive(query, end)) {
      // Otherwise the literal that ends in 's would be the cheaper reading.
      readings.add(
          new Reading(end, end + 2, Reading.Kind.SKIPPED, query.cost().plus(-1), List.of()));
    }
    if (!senses.isEmpty() && isJoint(query, start - 1)) {
      readings.add(
          new Reading(
              start - 1,
              start,
              Reading.Kind.SKIPPED,
              query.cost().plus(CostFeature.ENGLISH_JOINT),
              List.of()));
    }
    for (int words = 2; words <= MAX_WORDS && continues(query, start, end); words++) {
      int last = end + 1;
      end = query.atomEnd(last);
      senses = senses(query, start, last, end);
      if (!senses.isEmpty()) {
        readings.add(
            new Reading(
                start,
                end,
                Reading.Kind.PHRASE,
                query
                    .cost()
                    .plus(CostFeature.ENGLISH_PHRASE)
                    .plus(
                        CostFeature.ENGLISH_JOINT,
                        IntStream.range(start, end).filter(at -> isJoint(query, at)).count()),
                senses));
      }
    }
  }

  /** In the middle of a sentence, capitals make "US" and "May" names. */
  private static boolean isFunctionWord(QueryText query, int start, int end) {
    String typed = query.typed(start, end);
    boolean marked =
        CAPITALS.matcher(typed).matches() && !NEVER_NAMES.contains(typed)
            || start > 0 && typed.equals("May");
    return English.WEIGHTS.isFunctionWord(query.folded(start, end)) && !marked;
  }

  private static boolean hasPossessive(QueryText query, int end) {
    return end + 1 < query.length()
        && "'’".indexOf(query.charAt(end)) >= 0
        && query.folded(end + 1, query.atomEnd(end + 1)).equals("s");
  }

  private static boolean isJoint(QueryText query, int at) {
    return at > 0 && "-/".indexOf(query.charAt(at)) >= 0 && query.isAlphanumeric(at - 1);
  }

  private static List<String> lemmas(String word, QueryText query) {
    CompiledLexicon lexicon = query.lexicon().compiled();
    List<String> listed = lexicon.list(Annex.LEMMAS, word);
    // A word with forms of its own, as "manager" has, is no mere form of another.
    if (!listed.isEmpty() || lexicon.lookUp(Annex.INFLECTIONS, word).isPresent()) {
      return listed;
    }
    return ENDINGS.stream()
        .filter(ending -> word.endsWith(ending) && word.length() >= SHORTEST_STEM + ending.length())
        .map(ending -> word.substring(0, word.length() - ending.length()))
        .flatMap(stem -> Stream.of(stem, stem + 'e'))
        .filter(stem -> !query.lookup().senses(Language.ENGLISH, stem).isEmpty())
        .limit(1)
        .toList();
  }

  private static boolean continues(QueryText query, int start, int end) {
    if (!query.isAlphanumeric(end + 1) || " -".indexOf(query.charAt(end)) < 0) {
      return false;
    }
    String begun = query.folded(start, end + 1);
    return Stream.of(begun, begun.replace('-', ' '))
        .anyMatch(prefix -> query.lexicon().hasPrefix(Language.ENGLISH, prefix));
  }

  /**
   * The senses of a span as it stands, and with its last word, from {@code last} on, as a lemma.
   */
  private static List<Sense> senses(QueryText query, int start, int last, int end) {
    String before = query.folded(start, last);
    String word = query.folded(last, end);
    boolean capital = Character.isUpperCase(query.typed(start, end).charAt(0));
    CompiledLexicon compiled = query.lexicon().compiled();
    List<String> lemmas =
        capital && start > 0 ? compiled.list(Annex.LEMMAS, word) : lemmas(word, query);
    Map<String, Sense> merged = new LinkedHashMap<>();
    for (String form : Stream.concat(Stream.of(word), lemmas.stream()).toList()) {
      List<Sense> senses = query.lookup().senses(Language.ENGLISH, before + form);
      double share = lemmas.isEmpty() ? 1 : form.equals(word) ? OWN_ENTRY : 1.0 / lemmas.size();
      for (Sense sense :
          senses.isEmpty()
              ? query.lookup().senses(Language.ENGLISH, before.replace('-', ' ') + form)
              : senses) {
        double fit =
            (sense.partOfSpeech() == PartOfSpeech.NAME && !capital && last == start
                    ? UNLIKELY_NAME
                    : 1)
                * (sense.text().length() == 1 ? ONE_CHARACTER : 1);
        merged.merge(
            sense.text(),
            sense.withWeight(sense.weight() * share * fit),
            (a, b) -> a.withWeight(a.weight() + b.weight()));
      }
    }
    return Senses.normalize(merged.values());
  }

  /**
   * Whether a phrase's translation is made of its words', as 机器翻译 is and 纽约 is not. Such words are
   * searched one by one, since a document may have them apart.
   */
  private static boolean isLiteral(Reading phrase, List<Reading> readings) {
    Sense best = phrase.senses().get(0);
    return !best.origin().isUsers()
        && best.partOfSpeech() != PartOfSpeech.NAME
        && readings.stream()
            .filter(
                word -> word.kind() == Reading.Kind.WORD && word.overlap(phrase) == word.length())
            .flatMap(word -> word.senses().stream())
            .anyMatch(
                sense ->
                    sense.text().length() > 1
                        && !sense.text().equals(best.text())
                        && best.text().contains(sense.text()));
  }

  /** A user's entry wins whatever the index has. */
  private static Reading asWord(Reading phrase) {

    return new Reading(
        phrase.start(),
        phrase.end(),
        Reading.Kind.WORD,
        phrase.cost().plus(CostFeature.ENGLISH_PHRASE, phrase.isUsers() ? -1 : 0),
        phrase.senses());
  }
}
