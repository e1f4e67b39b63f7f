package org.solrclir.internal.mining;

import java.util.Arrays;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.text.Characters;

/** The cheapest way to cut a folded clause into words, on either side of every position. */
final class Segmentation {
  private final String folded;
  private final WordList words;

  /** The least cost of the text before, and after, each position. */
  private final double[] before;

  private final double[] after;

  /** Where the last word before, and the first word after, each position reaches. */
  private final int[] previous;

  private final int[] next;

  Segmentation(String folded, WordList words) {
    this.folded = folded;
    this.words = words;
    before = new double[folded.length() + 1];
    after = new double[before.length];
    previous = new int[before.length];
    next = new int[before.length];
    segment();
  }

  private void segment() {
    int length = folded.length();
    double[][] costs = new double[length][];
    Arrays.setAll(costs, this::costsFrom);
    Arrays.fill(before, 1, length + 1, Double.POSITIVE_INFINITY);
    Arrays.fill(after, 0, length, Double.POSITIVE_INFINITY);
    for (int start = 0, back = length - 1; start < length; start++, back--) {
      for (int end = 1; end <= length; end++) {
        if (before[start] + costs[start][end] < before[end]) {
          before[end] = before[start] + costs[start][end];
          previous[end] = start;
        }
        if (costs[back][end] + after[end] < after[back]) {
          after[back] = costs[back][end] + after[end];
          next[back] = end;
        }
      }
    }
  }

  /** The cost of the word from {@code start} to each position; infinite where there is none. */
  private double[] costsFrom(int start) {
    double[] costs = new double[folded.length() + 1];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    int end = start + 1;
    while (splitsLatin(end)) {
      end++;
    }
    costs[end] = WordList.UNKNOWN_COST;
    int node = WordList.ROOT;
    for (int i = start; i < folded.length() && node != WordList.NONE; i++) {
      node = words.child(node, folded.charAt(i));
      if (node != WordList.NONE && words.isWord(node) && !splitsLatin(i + 1)) {
        costs[i + 1] = words.cost(node);
      }
    }
    return costs;
  }

  /** Whether a position is inside a word in Latin letters. */
  boolean splitsLatin(int position) {
    return position > 0
        && position < folded.length()
        && Characters.isAlphanumeric(folded.charAt(position - 1))
        && Characters.isAlphanumeric(folded.charAt(position));
  }

  int startOfWordBefore(int position) {
    return previous[position];
  }

  int endOfWordAfter(int position) {
    return next[position];
  }

  /** The extra cost of a segmentation that must cut here: 0 at a boundary of the best one. */
  double loss(int position) {
    return before[position] + after[position] - after[0];
  }
}
