package org.solrclir.internal.phrases;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.List;
import java.util.Locale;
import org.solrclir.lexicon.Sense;

/**
 * Lets the examples that have a word of a phrase vote on it, each by its nearness to the phrase:
 * the product of the likeness of the words on either side. Two words are alike if they are the
 * same, or as far as they share a translation, or if they end in the same character, which tells
 * their kind.
 */
final class NearestExamples {
  /** The most examples that are read for a word, and for two words in a row. */
  private static final int OF_A_WORD = 128;

  private static final int OF_A_PAIR = 16;

  private static final int SENSES_COMPARED = 6;

  // Likenesses, beside the 1 of two unrelated words.
  private static final double SAME = 180;
  private static final double SYNONYM = 150;
  private static final double SAME_ENDING = 8;

  /** Where only one of the two has a neighbour. A head is worded unlike a modifier. */
  private static final double ONLY_ONE_IS_FIRST = 0.4;

  private static final double ONLY_ONE_IS_LAST = 0.1;

  private final ExampleIndex index;
  private final double exampleWeight;
  private final int[] words;
  private final Int2DoubleMap[] translations;

  NearestExamples(ExampleBase.Source source, List<String> phrase, List<List<Sense>> senses) {
    this.index = source.index();
    this.exampleWeight = source.exampleWeight();
    words = phrase.stream().mapToInt(index.chinese()::number).toArray();
    translations = senses.stream().map(this::numbered).toArray(Int2DoubleMap[]::new);
  }

  private Int2DoubleMap numbered(List<Sense> ofWord) {
    Int2DoubleMap weights = new Int2DoubleOpenHashMap();
    for (Sense sense : ofWord.subList(0, Math.min(SENSES_COMPARED, ofWord.size()))) {
      weights.put(index.english().number(sense.text().toLowerCase(Locale.ROOT)), sense.weight());
    }
    return weights;
  }

  /** Adds to the votes on each word. */
  void vote(List<Votes> votes) {
    for (int at = 0; at < words.length; at++) {
      Int2DoubleMap renderings = new Int2DoubleOpenHashMap();
      vote(at, index.postings(words[at]), OF_A_WORD, 0, renderings, votes);
      vote(at, index.postings(words[at], word(at + 1)), OF_A_PAIR, 0, renderings, votes);
      vote(at, index.postings(word(at - 1), words[at]), OF_A_PAIR, 1, renderings, votes);
      for (Int2DoubleMap.Entry vote : renderings.int2DoubleEntrySet()) {
        votes.get(at).forRendering(index.english().word(vote.getIntKey()), vote.getDoubleValue());
      }
    }
  }

  /**
   * Hears an even sample of the postings.
   *
   * @param shift how far after each posting's place the word is
   */
  private void vote(
      int at,
      ExampleIndex.Range postings,
      int most,
      int shift,
      Int2DoubleMap renderings,
      List<Votes> votes) {
    int heard = Math.min(most, postings.size());
    for (int i = 0; i < heard; i++) {
      int place = index.place(postings.from() + (int) ((long) i * postings.size() / heard)) + shift;
      int before = index.wordBefore(place);
      int after = index.wordAfter(place);
      double nearness =
          exampleWeight
              * likeness(at - 1, before, place - 1, ONLY_ONE_IS_FIRST)
              * likeness(at + 1, after, place + 1, ONLY_ONE_IS_LAST);
      renderings.mergeDouble(index.rendering(place), nearness, Double::sum);
      if (after != ExampleIndex.EDGE) {
        votes.get(at).forTurn(index.turn(place), nearness);
      }
      if (before != ExampleIndex.EDGE && at > 0) {
        votes.get(at - 1).forTurn(index.turn(place - 1), nearness);
      }
    }
  }

  /** How alike a word of the phrase is to the word at a place of an example. */
  private double likeness(int at, int examplesWord, int place, double ifOnlyOne) {
    int own = word(at);
    if (own == ExampleIndex.EDGE || examplesWord == ExampleIndex.EDGE) {
      return own == examplesWord ? 1 : ifOnlyOne;
    }
    if (own == examplesWord) {
      return SAME;
    }
    boolean kin = own != NumberedWords.ABSENT && index.chinese().endAlike(own, examplesWord);
    return (kin ? SAME_ENDING : 1) + SYNONYM * translations[at].get(index.rendering(place));
  }

  private int word(int at) {
    return at < 0 || at == words.length ? ExampleIndex.EDGE : words[at];
  }
}
