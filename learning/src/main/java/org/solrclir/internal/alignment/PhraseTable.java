package org.solrclir.internal.alignment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.solrclir.internal.alignment.Bitext.Line;
import org.solrclir.model.Language;

/** Counts the phrase pairs of a corpus, and weighs those that have enough evidence. */
final class PhraseTable {
  /** Keeps a learned row's weight below that of a user's row. */
  private static final double MAX_WEIGHT = 0.9;

  private static final double LEAST_WEIGHT = 0.05;

  /** A pseudo-count added to a term's frequency, so that a rare term's rows weigh less. */
  private static final double SMOOTHING = 1;

  /**
   * A pair that is worth a row.
   *
   * @param count in how many of the query-side term's {@code uses} it is translated so
   */
  record Entry(List<Phrases.Phrase> sightings, int count, int uses, double weight) {}

  private record Key(String chinese, String english) {}

  private final Map<Key, List<Phrases.Phrase>> sightings = new HashMap<>();
  private final Map<String, Integer> chineseUses = new HashMap<>();
  private final Map<String, Integer> englishUses = new HashMap<>();
  private final ToIntFunction<Line> times;
  private final Bitext bitext;

  /**
   * The table of a corpus.
   *
   * @param times how often a sentence pair counts
   */
  PhraseTable(
      Collection<Line> lines, ToIntFunction<Line> times, Bitext bitext, boolean withPhrases) {
    this.times = times;
    this.bitext = bitext;
    WordModel model = new WordModel(lines, bitext);
    for (Line line : lines) {
      for (Phrases.Phrase phrase : Phrases.of(line, model, bitext, withPhrases)) {
        sightings
            .computeIfAbsent(
                new Key(phrase.chineseKey(), phrase.englishKey()), key -> new ArrayList<>(1))
            .add(phrase);
      }
    }
    sightings.entrySet().removeIf(pair -> !isAttested(pair.getKey(), pair.getValue()));
    for (Key key : sightings.keySet()) {
      chineseUses.put(key.chinese, 0);
      englishUses.put(key.english, 0);
    }
    for (Line line : lines) {
      countUses(line.chinese(), Phrases.MAX_CHINESE_WORDS, "", times.applyAsInt(line), chineseUses);
      countUses(
          line.english(), Phrases.MAX_ENGLISH_WORDS, " ", times.applyAsInt(line), englishUses);
    }
  }

  private boolean isAttested(Key key, List<Phrases.Phrase> seen) {
    // A row for one character would match any unknown word that happens to have it.
    if (key.chinese.codePointCount(0, key.chinese.length()) == 1) {
      return false;
    }
    Set<Phrases.Source> sources =
        seen.stream().map(Phrases.Phrase::source).collect(Collectors.toSet());
    return seen.size() > 1
        || sources.contains(Phrases.Source.WHOLE)
        || sources.contains(Phrases.Source.REMAINDER)
        || sources.contains(Phrases.Source.BLOCK) && bitext.isListed(key.chinese, key.english);
  }

  private static void countUses(
      Wording words, int maxWords, String separator, int times, Map<String, Integer> uses) {
    for (int first = 0; first < words.size(); first++) {
      String key = words.get(first).key();
      for (int next = first + 1; ; next++) {
        uses.computeIfPresent(key, (term, count) -> count + times);
        if (next == words.size() || next - first == maxWords) {
          break;
        }
        key += separator + words.get(next).key();
      }
    }
  }

  /** The pairs, weighed for queries in a language. */
  List<Entry> entries(Language queries) {
    List<Entry> entries = new ArrayList<>();
    sightings.forEach(
        (key, seen) -> {
          int count = seen.stream().map(Phrases.Phrase::line).mapToInt(times).sum();
          int uses =
              queries == Language.CHINESE
                  ? chineseUses.get(key.chinese)
                  : englishUses.get(key.english);
          double weight = MAX_WEIGHT * count / (uses + SMOOTHING);
          if (weight >= LEAST_WEIGHT) {
            entries.add(new Entry(seen, count, uses, Math.round(1000 * weight) / 1000.0));
          }
        });
    return entries;
  }
}
