package org.solrclir.internal.phrases;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.solrclir.lexicon.Sense;

/** What the lexicon and the examples say about one word of a phrase. */
final class Votes {
  /** The lexicon's senses together weigh this much, beside an ordinary example's 1. */
  private static final double LEXICONS_SAY = 0.6;

  private final Map<String, Double> renderings = new HashMap<>();
  private final double[] turns = new double[Example.STRAIGHT + 1];

  Votes(List<Sense> senses) {
    for (Sense sense : senses) {
      forRendering(sense.text().toLowerCase(Locale.ROOT), LEXICONS_SAY * sense.weight());
    }
    turns[Example.STRAIGHT] = LEXICONS_SAY;
  }

  void forRendering(String english, double weight) {
    renderings.merge(english, weight, Double::sum);
  }

  /** A vote on how the next word is joined to this one. */
  void forTurn(int turn, double weight) {
    turns[turn] += weight;
  }

  boolean isEmpty() {
    return renderings.isEmpty();
  }

  String rendering() {
    return Collections.max(
            renderings.entrySet(),
            Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .getKey();
  }

  double share(String rendering) {
    return renderings.get(rendering) / renderings.values().stream().mapToDouble(w -> w).sum();
  }

  /** The likeliest link, should English turn the phrase round after this word. */
  int link() {
    int best = 0;
    for (int link = 1; link < Example.STRAIGHT; link++) {
      best = turns[link] > turns[best] ? link : best;
    }
    return best;
  }

  /** The odds of that link against going straight on. */
  double oddsOfTurning() {
    return turns[link()] / turns[Example.STRAIGHT];
  }
}
