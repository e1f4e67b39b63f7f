package org.solrclir.internal.names;

import java.util.function.Function;

/**
 * A Markov chain over the characters of names in one script.
 *
 * @param tag what the keys of its tallies start with
 * @param memory how many characters before it a character depends on
 * @param unseen the probability of a character of which nothing is known
 */
record NameChain(String tag, int memory, double unseen) {
  static final String START = "^";
  static final String END = "$";

  static final NameChain LATIN = new NameChain("=", 2, 1.0 / 27);
  static final NameChain CHINESE = new NameChain("@", 1, 1.0 / 5000);

  /** Keeps an odd spelling, such as an acronym, from seeming too rare to have matched by chance. */
  private static final double ODDITY = 0.1;

  private String padded(String name) {
    return START.repeat(memory) + name + END;
  }

  /** The negative logarithm of the name's probability. */
  double cost(String name, Function<String, Tally> tallies) {
    String text = padded(name);
    double cost = 0;
    for (int at = memory; at < text.length(); at++) {
      String next = text.substring(at, at + 1);
      double probability = unseen;
      for (int back = 0; back <= memory; back++) {
        probability =
            tallies.apply(tag + text.substring(at - back, at)).probability(next, probability);
      }
      cost -= Math.log((1 - ODDITY) * probability + ODDITY * unseen);
    }
    return cost;
  }

  /** Counts a name as seen, in training. */
  void add(String name, Function<String, Tally> tallies) {
    String text = padded(name);
    for (int at = memory; at < text.length(); at++) {
      for (int back = 0; back <= memory; back++) {
        tallies.apply(tag + text.substring(at - back, at)).add(text.substring(at, at + 1), 1);
      }
    }
  }
}
