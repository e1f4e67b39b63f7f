package org.solrclir.internal.lang.zh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.WordWeights;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.weights.Cost;
import org.solrclir.internal.weights.CostFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.PartOfSpeech;

/** Reads every Chinese span that the lexicon has an entry for. */
public final class ChineseEntries {
  /** An entry that no Chinese dictionary has as a headword is a phrase from this length up. */
  private static final int SHORTEST_PHRASE = 4;

  /** A user's word costs what a common word does, so it beats nearly any split of itself. */
  private static final double USER_WORD_COST = 6;

  private ChineseEntries() {}

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    WordWeights weights = Chinese.weights(query);
    List<Reading> readings = new ArrayList<>();
    for (int start = 0; start < query.length(); start = query.atomEnd(start)) {
      if (!Chinese.isHan(query, start) && !query.isAlphanumeric(start)) {
        continue;
      }
      for (int end = query.atomEnd(start); ; end = query.atomEnd(end)) {
        String key = query.lexicon().key(query.folded(start, end));
        if (Characters.hasHan(key)
            && !Characters.isNameSeparator(query.charAt(end - 1))
            && query.charAt(end - 1) != ' ') {
          read(query, weights, start, end, key).ifPresent(readings::add);
        }
        if (end == query.length() || !continues(query, key, end)) {
          break;
        }
      }
    }
    return readings;
  }

  /** A space may stand inside an entry only beside a Latin word, as in {@code T 恤}. */
  private static boolean continues(QueryText query, String key, int end) {
    if (query.charAt(end) == ' '
        && Chinese.isHan(query, end - 1)
        && !query.isAlphanumeric(end + 1)) {
      return false;
    }
    return key.length() < SHORTEST_PHRASE || query.lexicon().hasPrefix(Language.CHINESE, key);
  }

  private static boolean isPhrase(List<Sense> senses) {
    return !senses.isEmpty()
        && senses.get(0).partOfSpeech() != PartOfSpeech.NAME
        && senses.get(0).text().indexOf(' ') >= 0;
  }

  private static Optional<Reading> read(
      QueryText query, WordWeights weights, int start, int end, String key) {
    Optional<WordList.Word> word = query.lexicon().compiled().words().find(key);
    Cost cost =
        word.map(listed -> query.cost().plus(listed.cost()))
            .orElseGet(() -> query.cost().plus(CostFeature.UNCOUNTED_WORD));
    double confidence =
        Chinese.confidences(query, start, end).values().stream()
            .mapToDouble(c -> c)
            .max()
            .orElse(0);
    if (weights.isFunctionWord(key) && confidence < 1) {
      return Optional.of(
          new Reading(
              start,
              end,
              Reading.Kind.SKIPPED,
              cost.min(query.cost().plus(CostFeature.FUNCTION_WORD)),
              List.of()));
    }
    List<Sense> senses = Chinese.senses(query, start, end);
    if (senses.isEmpty()) {
      return Optional.empty();
    }
    // A row of low confidence changes the segmentation only if the bundled lexicon lacks its term.
    boolean usersOwn =
        confidence > 0
            && (senses.stream().anyMatch(s -> s.origin().isUsers())
                || !query.lexicon().compiled().has(Language.CHINESE, key));
    cost =
        cost.plus(CostFeature.CHINESE_WORD)
            .plus(CostFeature.SINGLE_CHARACTER, key.length() == 1 ? 1 : 0);
    if (usersOwn) {
      cost = cost.plus(confidence * Math.min(0, USER_WORD_COST - cost.value()));
    }
    boolean phrase =
        key.length() >= SHORTEST_PHRASE
            && !usersOwn
            && !word.map(WordList.Word::headword).orElse(false)
            && isPhrase(
                confidence > 0 ? query.lexicon().compiled().senses(Language.CHINESE, key) : senses);
    phrase |= key.length() < end - start && !usersOwn && Characters.isAllHan(key);
    return Optional.of(
        new Reading(start, end, phrase ? Reading.Kind.PHRASE : Reading.Kind.WORD, cost, senses));
  }
}
