package org.solrclir.internal.names;

import java.util.List;
import org.solrclir.internal.names.LatinName.Emissions;

/** All the ways of cutting a word into one piece for each character: forward and backward sums. */
final class SoundAlignment {
  /** A start of the word this much less likely than the best one is not followed. */
  private static final double BEAM = 1e-9;

  private static final double LEAST_SHARE = 0.01;

  private final LatinName name;
  private final int letters;
  private final Emissions[] emissions;

  /** The probability that so many characters stand for so many letters; 0 outside the beam. */
  private final double[][] forward;

  SoundAlignment(String chinese, LatinName name) {
    this.name = name;
    letters = name.length();
    emissions = new Emissions[chinese.length()];
    forward = new double[emissions.length + 1][];
    forward[0] = new double[letters + 1];
    forward[0][0] = 1;
    for (int step = 0; step < emissions.length; step++) {
      emissions[step] =
          name.emissions(chinese.charAt(step), Sound.Place.of(step, chinese.length()));
      prune(forward[step]);
      forward[step + 1] = advance(step);
    }
  }

  private int longest(int at) {
    return Math.min(LetterGroup.MAX_LETTERS, letters - at);
  }

  private static void prune(double[] starts) {
    double best = 0;
    for (double start : starts) {
      best = start > best ? start : best;
    }
    for (int at = 0; at < starts.length; at++) {
      if (starts[at] <= BEAM * best) {
        starts[at] = 0;
      }
    }
  }

  private double[] advance(int step) {
    double[] next = new double[letters + 1];
    int mustReach = letters - LetterGroup.MAX_LETTERS * (emissions.length - step - 1);
    for (int at = 0; at <= letters; at++) {
      double start = forward[step][at];
      if (start > 0) {
        for (int length = Math.max(0, mustReach - at); length <= longest(at); length++) {
          next[at + length] += start * emissions[step].of(at, length);
        }
      }
    }
    return next;
  }

  /** The probability of the word, given the characters. */
  private double probability() {
    return forward[emissions.length][letters];
  }

  /** The logarithm of how much likelier the word is given the characters than without them. */
  double evidence() {
    return Math.log(probability()) + name.rarity();
  }

  /** Adds how often each character is expected to stand for each piece to the next model. */
  void addTo(List<Sound> next) {
    double[] after = new double[letters + 1];
    after[letters] = 1 / probability();
    for (int step = emissions.length - 1; step >= 0; step--) {
      double[] before = new double[letters + 1];
      for (int at = 0; at <= letters; at++) {
        double start = forward[step][at];
        for (int length = 0; start > 0 && length <= longest(at); length++) {
          double rest = emissions[step].of(at, length) * after[at + length];
          before[at] += rest;
          if (start * rest >= LEAST_SHARE) {
            next.get(step).add(name.group(at, length), start * rest);
          }
        }
      }
      after = before;
    }
  }
}
