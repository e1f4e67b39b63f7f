package org.solrclir.internal.lang.en;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.weights.Cost;
import org.solrclir.internal.weights.CostFeature;
import org.solrclir.lexicon.Sense;

/**
 * English words that may be a name, and the search for its Chinese spellings.
 *
 * @param maxCost its cost if a spelling only just fits
 * @param sense a spelling as a sense, whose weight is how many times likelier it is than is asked
 *     of it
 */
record NameSearch(
    int start, int end, Cost maxCost, SpellingSearch search, Function<String, Sense> sense) {
  private static final int MAX_SENSES = 4;

  /** A spelling whose evidence is this far below the best one's is dropped. */
  private static final double MARGIN = 3;

  /**
   * Once the search has run, the name with those of its spellings that fit, if any do. It costs no
   * less than a dictionary's word.
   */
  Optional<Reading> reading(QueryText query) {
    List<Sense> senses =
        search.found().stream()
            .map(sense)
            .filter(found -> found.weight() >= 1)
            .sorted(Sense.BY_WEIGHT)
            .limit(MAX_SENSES)
            .toList();
    if (senses.isEmpty()) {
      return Optional.empty();
    }
    double best = Math.log(senses.get(0).weight());
    List<Sense> close = senses.stream().filter(s -> best - Math.log(s.weight()) <= MARGIN).toList();
    Cost cost =
        maxCost
            .plus(CostFeature.ENGLISH_NAME_EVIDENCE, best)
            .max(query.cost().plus(CostFeature.ENGLISH_WORD));
    return Optional.of(new Reading(start, end, Reading.Kind.GUESS, cost, close));
  }
}
