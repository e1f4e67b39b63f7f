package org.solrclir.internal.association;

import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Translates between varieties that seldom share a page, through English (Cheng et al., 2004,
 * section 3.2). The score of t for s is the direct one if that passes a threshold, and otherwise
 * the sum of S(s, m) S(m, t) w(m) over the best English translations m of s, where w(m) is m's part
 * of the pages that they share with s.
 */
public final class TransitiveTranslation {
  private static final int PIVOTS = 3;
  private static final int TRANSLATIONS = 5;

  /**
   * The threshold is on chi-square, since a score by rank is high for the best candidate even if
   * all are poor.
   */
  private static final double DIRECT_CHI_SQUARE = 0.5;

  /** Any two rare words that meet once or twice have a high chi-square. */
  private static final int DIRECT_PAGES = 5;

  private final DirectTranslation direct;
  private final AssociationMethod method;
  private final boolean linking;

  /**
   * A translator whose steps rank by {@code method}.
   *
   * @param linking whether each step keeps only what wins in competitive linking
   */
  public TransitiveTranslation(
      DirectTranslation direct, AssociationMethod method, boolean linking) {
    this.direct = direct;
    this.method = method;
    this.linking = linking;
  }

  /** Up to five translations of each term, best first. To or from English there is one step. */
  public Map<String, List<Equivalent>> translate(Collection<String> terms, Variety from, Variety to)
      throws IOException {
    if (from == Variety.ENGLISH || to == Variety.ENGLISH) {
      return step(terms, from, to, TRANSLATIONS);
    }
    Map<String, List<Equivalent>> near = ranked(terms, from, to, TRANSLATIONS);
    Map<String, List<Equivalent>> pivots = step(terms, from, Variety.ENGLISH, PIVOTS);
    Map<String, List<Equivalent>> onward =
        step(CompetitiveLinking.texts(pivots, PIVOTS), Variety.ENGLISH, to, TRANSLATIONS);
    Map<String, List<Equivalent>> found = new LinkedHashMap<>();
    pivots.forEach((term, english) -> found.put(term, combine(near.get(term), english, onward)));
    return found;
  }

  private List<Equivalent> combine(
      List<Equivalent> near, List<Equivalent> pivots, Map<String, List<Equivalent>> onward) {
    Map<String, Equivalent> sums = new LinkedHashMap<>();
    double pages = pivots.stream().mapToLong(pivot -> pivot.association().together()).sum();
    for (Equivalent pivot : pivots) {
      double confidence = pivot.association().together() / Math.max(1, pages);
      for (Equivalent last : onward.get(pivot.text())) {
        sums.merge(
            direct.key(last.text()),
            new Equivalent(
                pivot.score() * last.score() * confidence, last.association(), pivot.text()),
            (a, b) -> (a.score() >= b.score() ? a : b).withScore(a.score() + b.score()));
      }
    }
    for (Equivalent candidate : near) {
      Association evidence = candidate.association();
      if (evidence.chiSquare() > DIRECT_CHI_SQUARE && evidence.together() >= DIRECT_PAGES) {
        sums.put(direct.key(candidate.text()), candidate);
      }
    }
    return sums.values().stream().sorted(Equivalent.BEST_FIRST).limit(TRANSLATIONS).toList();
  }

  private Map<String, List<Equivalent>> step(
      Collection<String> terms, Variety from, Variety to, int limit) throws IOException {
    if (!linking) {
      return ranked(terms, from, to, limit);
    }
    return new CompetitiveLinking(
            sources -> ranked(sources, from, to, limit),
            targets -> ranked(targets, to, from, limit),
            direct::key)
        .link(terms);
  }

  private Map<String, List<Equivalent>> ranked(
      Collection<String> terms, Variety from, Variety to, int limit) throws IOException {
    Map<String, List<Equivalent>> ranked = new LinkedHashMap<>();
    direct
        .candidates(terms, from, to)
        .forEach((term, all) -> ranked.put(term, method.rank(all).stream().limit(limit).toList()));
    return ranked;
  }
}
