package org.solrclir.internal.triples;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * A word's dependence context T(w): those of its commonest triples that carry information, by
 * equation 10 of Gao et al. (2002).
 *
 * <pre>
 * I(w, r, w') = log(|w, r, w'| |*, r, *| / (|w, r, *| |*, r, w'|))
 * </pre>
 */
final class WordProfile {
  private final Map<TripleLink, Double> information = new LinkedHashMap<>();
  private double total;

  /** Adds a triple with its count, the counts of its words in their roles, and its relation's. */
  void add(TripleLink link, long count, long ofWord, long ofPartner, long ofRelation) {
    double amount = Math.log((double) count * ofRelation / ((double) ofWord * ofPartner));
    // A commit between two calls to a shard can leave a triple without its totals.
    if (amount > 0 && Double.isFinite(amount)) {
      information.put(link, amount);
      total += amount;
    }
  }

  Set<TripleLink> links() {
    return information.keySet();
  }

  /** I(w, r, w'), or 0 for a triple that is not in the context. */
  double information(TripleLink link) {
    return information.getOrDefault(link, 0.0);
  }

  /** I(describe(w)), equation 14. */
  double total() {
    return total;
  }
}
