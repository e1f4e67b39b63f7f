package org.solrclir.internal.names;

import java.util.Arrays;
import java.util.List;

/** All the ways of cutting a word into one piece for each character: forward and backward sums. */
final class SoundAlignment {
  /** A start of the word this much less likely than the best one is not followed. */
  private static final double BEAM = 1e-9;

  private static final double LEAST_SHARE = 0.01;

  private final List<Sound> sounds;
  private final int letters;
  private final LetterGroup[][] pieces;
  private final double[][][] emissions;
  private final double[][] forward;

  SoundAlignment(List<Sound> sounds, String word) {
    this.sounds = sounds;
    letters = word.length();
    pieces = new LetterGroup[letters + 1][LetterGroup.MAX_LETTERS + 1];
    for (int at = 0; at <= letters; at++) {
      for (int length = 0; length <= longest(at); length++) {
        pieces[at][length] = LetterGroup.of(word.substring(at, at + length));
      }
    }
    emissions = new double[sounds.size()][letters + 1][LetterGroup.MAX_LETTERS + 1];
    forward = new double[sounds.size() + 1][letters + 1];
    forward[0][0] = 1;
    for (int step = 0; step < sounds.size(); step++) {
      advance(step);
    }
  }

  private int longest(int at) {
    return Math.min(LetterGroup.MAX_LETTERS, letters - at);
  }

  private void advance(int step) {
    double least = BEAM * Arrays.stream(forward[step]).max().orElseThrow();
    int mustReach = letters - LetterGroup.MAX_LETTERS * (sounds.size() - step - 1);
    for (int at = 0; at <= letters; at++) {
      if (forward[step][at] > least) {
        for (int length = Math.max(0, mustReach - at); length <= longest(at); length++) {
          emissions[step][at][length] = sounds.get(step).probability(pieces[at][length]);
          forward[step + 1][at + length] += forward[step][at] * emissions[step][at][length];
        }
      }
    }
  }

  /** The probability of the word, given the characters. */
  double probability() {
    return forward[sounds.size()][letters];
  }

  /** Adds how often each character is expected to stand for each piece to the next model. */
  void addTo(List<Sound> next) {
    double[] after = new double[letters + 1];
    after[letters] = 1 / probability();
    for (int step = sounds.size() - 1; step >= 0; step--) {
      double[] before = new double[letters + 1];
      for (int at = 0; at <= letters; at++) {
        for (int length = 0; length <= longest(at); length++) {
          double rest = emissions[step][at][length] * after[at + length];
          before[at] += rest;
          if (forward[step][at] * rest >= LEAST_SHARE) {
            next.get(step).add(pieces[at][length], forward[step][at] * rest);
          }
        }
      }
      after = before;
    }
  }
}
