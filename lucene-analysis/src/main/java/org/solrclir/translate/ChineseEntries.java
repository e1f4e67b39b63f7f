package org.solrclir.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.PartOfSpeech;

/** Reads every Chinese span that the lexicon has an entry for. */
final class ChineseEntries {
  /** An entry that no Chinese dictionary has as a headword is a phrase from this length up. */
  private static final int SHORTEST_PHRASE = 4;

  /** A function word that the word list lacks or rates as rare, as it does the Cantonese ones. */
  private static final double FUNCTION_WORD_COST = 9;

  private static final double USER_WORD_COST = 6;

  /** The cost of an entry that the word list has no frequency for. */
  private static final double UNCOUNTED_COST = 17.0;

  private ChineseEntries() {}

  static List<Reading> read(Source source) {
    List<Reading> readings = new ArrayList<>();
    for (int start = 0; start < source.length(); start = source.atomEnd(start)) {
      if (!source.isHan(start) && !source.isAlphanumeric(start)) {
        continue;
      }
      for (int end = source.atomEnd(start); ; end = source.atomEnd(end)) {
        String key = source.lexicon().key(source.folded(start, end));
        if (Characters.hasHan(key)
            && !Characters.isNameSeparator(source.charAt(end - 1))
            && source.charAt(end - 1) != ' ') {
          read(source, start, end, key).ifPresent(readings::add);
        }
        if (end == source.length() || !continues(source, key, end)) {
          break;
        }
      }
    }
    return readings;
  }

  /** A space may stand inside an entry only beside a Latin word, as in {@code T 恤}. */
  private static boolean continues(Source source, String key, int end) {
    if (source.charAt(end) == ' ' && source.isHan(end - 1) && !source.isAlphanumeric(end + 1)) {
      return false;
    }
    return key.length() < SHORTEST_PHRASE || source.lexicon().hasPrefix(Language.CHINESE, key);
  }

  private static boolean isPhrase(List<Sense> senses) {
    return !senses.isEmpty()
        && senses.get(0).partOfSpeech() != PartOfSpeech.NAME
        && senses.get(0).text().indexOf(' ') >= 0;
  }

  private static Optional<Reading> read(Source source, int start, int end, String key) {
    Optional<WordList.Word> word = source.lexicon().compiled().words().find(key);
    double cost = word.map(WordList.Word::cost).orElse(UNCOUNTED_COST);
    double confidence =
        source.confidences(start, end).values().stream().mapToDouble(c -> c).max().orElse(0);
    if (source.importance().isFunctionWord(key) && confidence < 1) {
      return Optional.of(
          new Reading(
              start,
              end,
              Reading.Kind.SKIPPED,
              Math.min(cost, key.length() > 1 || cost > 12 ? FUNCTION_WORD_COST : cost),
              List.of()));
    }
    List<Sense> senses = source.senses(start, end);
    if (senses.isEmpty()) {
      return Optional.empty();
    }
    // A tentative row says how a known word is translated, but makes a word only of a new one.
    boolean usersOwn =
        confidence > 0
            && (senses.stream().anyMatch(s -> s.origin().isUsers())
                || !source.lexicon().compiled().has(Language.CHINESE, key));
    if (usersOwn) {
      cost = Math.min(cost, cost + confidence * (USER_WORD_COST - cost));
    }
    boolean phrase =
        key.length() >= SHORTEST_PHRASE
            && !usersOwn
            && !word.map(WordList.Word::headword).orElse(false)
            && isPhrase(
                confidence > 0
                    ? source.lexicon().compiled().senses(Language.CHINESE, key)
                    : senses);
    phrase |= key.length() < end - start && !usersOwn && Characters.isAllHan(key);
    return Optional.of(
        new Reading(start, end, phrase ? Reading.Kind.PHRASE : Reading.Kind.WORD, cost, senses));
  }
}
