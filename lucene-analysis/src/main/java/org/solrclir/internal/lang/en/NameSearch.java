package org.solrclir.internal.lang.en;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.lexicon.Sense;

/**
 * English words that may be a name, and the search for its Chinese spellings.
 *
 * @param maxCost its cost if a spelling only just fits
 * @param surplus how much more evidence a spelling has than is asked of it
 */
record NameSearch(
    int start, int end, double maxCost, SpellingSearch search, ToDoubleFunction<String> surplus) {
  private static final int MAX_SENSES = 4;

  /** The cost of a spelling that fits very well: that of a dictionary's word. */
  private static final double MIN_COST = 5;

  /** A spelling whose evidence is this far below the best one's is dropped. */
  private static final double MARGIN = 3;

  /** Once the search has run, the name with those of its spellings that fit, if any do. */
  Optional<Reading> reading() {
    List<Sense> senses =
        search.found().stream()
            .map(text -> Senses.name(text, Math.exp(surplus.applyAsDouble(text))))
            .filter(sense -> sense.weight() >= 1)
            .sorted(Sense.BY_WEIGHT)
            .limit(MAX_SENSES)
            .toList();
    if (senses.isEmpty()) {
      return Optional.empty();
    }
    double best = Math.log(senses.get(0).weight());
    List<Sense> close = senses.stream().filter(s -> best - Math.log(s.weight()) <= MARGIN).toList();
    return Optional.of(
        new Reading(start, end, Reading.Kind.GUESS, Math.max(MIN_COST, maxCost - best), close));
  }
}
