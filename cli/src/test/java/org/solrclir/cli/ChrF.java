package org.solrclir.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Popović's chrF over a corpus: the F-score, with β = 2, of the mean precision and recall of
 * character 1- to 6-grams. White space is ignored.
 */
final class ChrF {
  private static final int ORDERS = 6;
  private static final double BETA_SQUARED = 4;

  private final long[] matched = new long[ORDERS];
  private final long[] proposed = new long[ORDERS];
  private final long[] expected = new long[ORDERS];

  ChrF add(String translation, String reference) {
    for (int order = 0; order < ORDERS; order++) {
      List<String> ours = grams(translation, order + 1);
      List<String> theirs = grams(reference, order + 1);
      proposed[order] += ours.size();
      expected[order] += theirs.size();
      for (String gram : ours) {
        matched[order] += theirs.remove(gram) ? 1 : 0;
      }
    }
    return this;
  }

  private static List<String> grams(String text, int length) {
    int[] characters = text.codePoints().filter(c -> !Character.isWhitespace(c)).toArray();
    List<String> grams = new ArrayList<>();
    for (int i = 0; i + length <= characters.length; i++) {
      grams.add(new String(characters, i, length));
    }
    return grams;
  }

  /** From 0 to 100. */
  double score() {
    double precision = mean(proposed);
    double recall = mean(expected);
    return recall == 0
        ? 0
        : 100 * (1 + BETA_SQUARED) * precision * recall / (BETA_SQUARED * precision + recall);
  }

  private double mean(long[] totals) {
    return IntStream.range(0, ORDERS)
        .filter(order -> proposed[order] > 0 && expected[order] > 0)
        .mapToDouble(order -> (double) matched[order] / totals[order])
        .average()
        .orElse(0);
  }
}
