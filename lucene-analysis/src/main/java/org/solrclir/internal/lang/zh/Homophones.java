package org.solrclir.internal.lang.zh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.Correction;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.weights.Cost;
import org.solrclir.internal.weights.CostFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;

/**
 * Reads a span with one wrong character as the word that sounds the same: 连衣群 as 连衣裙. Such a
 * mistake leaves a character that is part of no word, so only those are replaced.
 */
public final class Homophones {
  private static final int LONGEST_WORD = 6;

  /** Bounds the work for one query. */
  private static final int MAX_CHARACTERS = 12;

  /** The cost of the mistake: the word must be some 3,000 times likelier than what was typed. */
  private static final double MISTAKE = 8;

  /** The same in a longer word, whose other characters leave less doubt. */
  private static final double MISTAKE_IN_LONGER = 5;

  /**
   * The most that a longer word costs for being rare. Products are, in the word list's newspapers.
   */
  private static final double RAREST = 15;

  private Homophones() {}

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    List<Reading> path = Chinese.knownPath(query, earlier);
    List<Reading> readings = new ArrayList<>();
    IntStream.range(0, path.size())
        .filter(i -> path.get(i).length() == 1 && mayBeMistyped(query, path.get(i)))
        .limit(MAX_CHARACTERS)
        .forEach(i -> readings.addAll(around(query, path, i)));
    return readings;
  }

  private static boolean mayBeMistyped(QueryText query, Reading word) {
    return word.kind() != Reading.Kind.SKIPPED
        && Characters.isAllHan(query.folded(word.start(), word.end()))
        && !word.hasUsersSense();
  }

  /** The corrections of one character, in each run of words that has it. */
  private static List<Reading> around(QueryText query, List<Reading> path, int lone) {
    List<Reading> readings = new ArrayList<>();
    for (int first = lone; first >= 0 && fits(query, path, first, lone); first--) {
      for (int last = lone; last < path.size() && fits(query, path, first, last); last++) {
        if (first < last) {
          readings.addAll(
              corrections(query, path.subList(first, last + 1), path.get(lone).start()));
        }
      }
    }
    return readings;
  }

  private static boolean fits(QueryText query, List<Reading> path, int first, int last) {
    return path.get(last).end() - path.get(first).start() <= LONGEST_WORD
        && mayBeMistyped(query, path.get(first))
        && mayBeMistyped(query, path.get(last));
  }

  private static List<Reading> corrections(QueryText query, List<Reading> words, int wrong) {
    int start = words.get(0).start();
    int end = words.get(words.size() - 1).end();
    if (query.lexicon().has(Language.CHINESE, query.folded(start, end))
        || wrong > start
            && !query.lexicon().hasPrefix(Language.CHINESE, query.folded(start, wrong))) {
      return List.of();
    }
    CompiledLexicon lexicon = query.lexicon().compiled();
    boolean pair = end - start == 2;
    List<List<String>> asTyped = new ArrayList<>(List.of(List.of(query.typed(start, end))));
    if (pair) {
      // Two characters are often a new compound, which the index has word by word.
      asTyped.add(words.stream().map(word -> translation(query, word)).toList());
    }
    double typedCost = words.stream().mapToDouble(word -> word.cost().value()).sum();
    List<Reading> readings = new ArrayList<>();
    for (char right : Syllables.of(lexicon).homophones(query.charAt(wrong)).toCharArray()) {
      String meant = query.folded(start, wrong) + right + query.folded(wrong + 1, end);
      Optional<WordList.Word> listed = lexicon.words().find(meant);
      if (pair
          ? listed.filter(WordList.Word::headword).isPresent()
          : query.lexicon().has(Language.CHINESE, meant)) {
        double rarity = listed.map(WordList.Word::cost).orElse(RAREST);
        Cost cost =
            query
                .cost()
                .plus(CostFeature.CHINESE_WORD)
                .plus(pair ? MISTAKE + rarity : MISTAKE_IN_LONGER + Math.min(rarity, RAREST));
        if (cost.value() < typedCost) {
          new Correction(meant, asTyped).reading(query, start, end, cost).ifPresent(readings::add);
        }
      }
    }
    return readings;
  }

  private static String translation(QueryText query, Reading word) {
    List<Sense> senses = Chinese.senses(query, word.start(), word.end());
    return (senses.isEmpty() ? word.senses() : senses).get(0).text();
  }
}
