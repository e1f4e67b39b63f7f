package org.solrclir.internal.suggest;

import java.util.Comparator;
import java.util.List;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;

/**
 * The senses for which a term is worth suggesting: the translation is a main one of the term, and
 * the term is a usual way to say the translation. An archaic word for "water" fails the second
 * test.
 */
final class UsualSenses {
  private static final int MOST = 6;
  private static final double LEAST_SHARE_OF_BEST = 0.3;
  private static final double LEAST_REVERSE_WEIGHT = 0.08;

  /** A single character is found inside many other words, so it must mean the term above all. */
  private static final double LEAST_REVERSE_WEIGHT_OF_CHARACTER = 0.35;

  private UsualSenses() {}

  /** Those of a term's senses, which come heaviest first. The user's rows always count. */
  static List<Sense> of(List<Sense> senses) {
    return senses.stream()
        .filter(sense -> sense.origin().isUsers() || isUsual(sense, senses.get(0)))
        .sorted(Comparator.comparing(sense -> !sense.origin().isUsers()))
        .limit(MOST)
        .toList();
  }

  private static boolean isUsual(Sense sense, Sense best) {
    return sense.origin() != Origin.PHRASE
        && sense.weight() >= LEAST_SHARE_OF_BEST * best.weight()
        && sense.reverseWeight() >= LEAST_REVERSE_WEIGHT
        && (sense.text().length() > 1
            || sense.reverseWeight() >= LEAST_REVERSE_WEIGHT_OF_CHARACTER);
  }
}
