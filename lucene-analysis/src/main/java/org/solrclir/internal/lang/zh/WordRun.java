package org.solrclir.internal.lang.zh;

import java.util.ArrayList;
import java.util.List;
import org.solrclir.internal.lattice.Expansion;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lexicon.NearTerms;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Sense;

/**
 * Neighbouring Chinese words of a short query that may be one technical term.
 *
 * @param from the index of its first word
 * @param to the index just past its last
 * @param text its folded text
 * @param words that of each word
 */
record WordRun(int from, int to, String text, List<String> words) {
  /** A longer query has enough other words, and the search would cost more than it brings. */
  private static final int MAX_QUERY_WORDS = 6;

  /** Every run of words that touch, and that are not the user's own terms. */
  static List<WordRun> all(Segmentation segmentation) {
    List<Reading> words = segmentation.path();
    List<WordRun> runs = new ArrayList<>();
    for (int from = 0; from < words.size() && words.size() <= MAX_QUERY_WORDS; from++) {
      for (int to = from + 1; to <= words.size() && !words.get(to - 1).hasUsersSense(); to++) {
        String text = segmentation.query().folded(words.get(from).start(), words.get(to - 1).end());
        if (Characters.isAllHan(text) && text.length() <= NearTerms.LONGEST) {
          runs.add(
              new WordRun(
                  from,
                  to,
                  text,
                  words.subList(from, to).stream()
                      .map(word -> segmentation.query().folded(word.start(), word.end()))
                      .toList()));
        }
      }
    }
    return runs;
  }

  boolean contains(WordRun other) {
    return from <= other.from && other.to <= to;
  }

  /** Offers translations of the whole run to each of its words, to count if the index has them. */
  Expansion offer(List<Sense> guesses, Expansion expansion) {
    return guesses.isEmpty()
        ? expansion
        : expansion.map((i, senses) -> i >= from && i < to ? senses.plusGuesses(guesses) : senses);
  }
}
