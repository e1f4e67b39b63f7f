package org.solrclir.internal.association;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.solrclir.internal.model.Codes;

/** The ways to rank a term's candidates: three of Cheng et al. (2004, section 4.1), and ours. */
public enum AssociationMethod {
  /** By how much more often than chance the two share a page. */
  CHI_SQUARE,
  /** By the likeness of the words around the two. */
  CONTEXT_VECTOR,
  /** By the mean of 1 / rank under the other two methods, whose scores are not comparable. */
  COMBINED,
  /** Ours: nearness, times a root of chi-square. A term that is glossed once has few statistics. */
  WEIGHTED;

  private static final double CHI_SQUARE_POWER = 0.25;

  /** Ranks candidates, best first. Those that tie keep their order. */
  public List<Equivalent> rank(List<Association> candidates) {
    ToDoubleFunction<Association> score =
        switch (this) {
          case CHI_SQUARE -> Association::chiSquare;
          case CONTEXT_VECTOR -> Association::cosine;
          case WEIGHTED ->
              found -> found.nearness() * Math.pow(found.chiSquare(), CHI_SQUARE_POWER);
          case COMBINED -> reciprocalRanks(candidates)::get;
        };
    return candidates.stream()
        .map(candidate -> new Equivalent(score.applyAsDouble(candidate), candidate, ""))
        .sorted(Equivalent.BEST_FIRST)
        .toList();
  }

  private static Map<Association, Double> reciprocalRanks(List<Association> candidates) {
    Map<Association, Double> means = new HashMap<>();
    for (AssociationMethod method : List.of(CHI_SQUARE, CONTEXT_VECTOR)) {
      int rank = 0;
      for (Equivalent ranked : method.rank(candidates)) {
        means.merge(ranked.association(), 0.5 / ++rank, Double::sum);
      }
    }
    return means;
  }

  /** The name that users know it by. */
  public String code() {
    return Codes.of(this);
  }
}
