package org.solrclir.internal.lang.zh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lang.en.English;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.names.Romanization;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.internal.weights.Cost;
import org.solrclir.internal.weights.CostFeature;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.lexicon.Sense;

/** Reads spans as the names of Chinese people and places, which English spells as they sound. */
public final class RomanizedNames {

  /** Shorter Pinyin is too often a word of another language. */
  private static final int SHORTEST_WORD = 6;

  private static final int LONGEST_PART = 2;

  private RomanizedNames() {}

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    Romanization romanization = new Romanization(query.lexicon().compiled());
    BitSet covered = new BitSet();
    BitSet users = new BitSet();
    for (Reading reading : earlier) {
      if (reading.kind() == Reading.Kind.SKIPPED
          || (reading.length() > 1 && reading.kind() == Reading.Kind.WORD)) {
        covered.set(reading.start(), reading.end());
      }
      if (reading.hasUsersSense()) {
        users.set(reading.start(), reading.end());
      }
    }
    List<Reading> readings = new ArrayList<>();
    for (int start = 0; start < query.length(); start++) {
      int last = Math.min(query.length(), start + 2 * LONGEST_PART);
      for (int end = start + 2; end <= last; end++) {
        String text = query.folded(start, end);
        if (text.chars().allMatch(Characters::isHan) && users.get(start, end).isEmpty()) {
          Map<String, Double> person = person(text, romanization);
          add(
              readings,
              start,
              end,
              Reading.Kind.GUESS,
              query
                  .cost()
                  .plus(text.length() > 2 ? CostFeature.FULL_PERSON : CostFeature.SHORT_PERSON),
              person);
          if (text.length() > 2 && covered.get(start, end).isEmpty()) {
            boolean alone =
                (start == 0 || !Chinese.isHan(query, start - 1)) && !Chinese.isHan(query, end);
            person.values().removeIf(weight -> weight < 1);
            add(
                readings,
                start,
                end,
                Reading.Kind.WORD,
                query
                    .cost()
                    .plus(CostFeature.UNCONFIRMED_PERSON)
                    .plus(CostFeature.EMBEDDED_PERSON, alone ? 0 : 1),
                person);
          }
          if (text.length() < 2 * LONGEST_PART) {
            Map<String, Double> word = romanization.word(text);
            word.keySet()
                .removeIf(
                    spelling ->
                        spelling.length() < SHORTEST_WORD
                            || English.isOrdinaryWord(
                                spelling.toLowerCase(Locale.ROOT), query.lexicon().compiled()));
            add(
                readings,
                start,
                end,
                Reading.Kind.GUESS,
                query.cost().plus(CostFeature.ROMANIZED_WORD),
                word);
          }
        }
      }
    }
    return readings;
  }

  /** The words, in lower case, of a text's spellings as a Chinese person's name. */
  static Set<String> personWords(String text, CompiledLexicon lexicon) {
    return person(text, new Romanization(lexicon)).keySet().stream()
        .flatMap(spelling -> EnglishWords.of(spelling).stream())
        .collect(Collectors.toSet());
  }

  /** Whether a span can be read as a surname and a given name. */
  static boolean isPerson(QueryText query, int start, int end) {
    String text = query.folded(start, end);
    return text.chars().allMatch(Characters::isHan)
        && !person(text, new Romanization(query.lexicon().compiled())).isEmpty();
  }

  private static Map<String, Double> person(String text, Romanization romanization) {
    Map<String, Double> spellings = new LinkedHashMap<>();
    for (int split = Math.max(1, text.length() - LONGEST_PART);
        split <= LONGEST_PART && split < text.length();
        split++) {
      spellings.putAll(romanization.person(text.substring(0, split), text.substring(split)));
    }
    return spellings;
  }

  private static void add(
      List<Reading> readings,
      int start,
      int end,
      Reading.Kind kind,
      Cost cost,
      Map<String, Double> spellings) {
    List<Sense> senses =
        Senses.normalize(
            spellings.entrySet().stream()
                .map(
                    e ->
                        Senses.name(
                            e.getKey(), e.getValue(), features(kind, end - start, e.getKey())))
                .toList());
    if (!senses.isEmpty()) {
      readings.add(new Reading(start, end, kind, cost, senses));
    }
  }

  /** A full name that the index confirms is seldom chance, and is weighed like a listed sense. */
  private static Map<String, Double> features(Reading.Kind kind, int length, String spelling) {
    boolean fullName = kind == Reading.Kind.GUESS && length > 2 && spelling.contains(" ");
    return fullName ? Map.of() : Map.of(SenseFeature.ROMANIZED.code(), 1.0);
  }
}
