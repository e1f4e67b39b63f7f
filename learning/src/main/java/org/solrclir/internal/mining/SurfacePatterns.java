package org.solrclir.internal.mining;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Learns how far each surface pattern can be trusted: of its sightings whose English the lexicon
 * knows, the share that have a known translation right beside it (Wu, Lin and Chang 2005, section
 * 3.1). A prior that favours brackets smooths the estimate for patterns with few sightings.
 */
final class SurfacePatterns {
  private static final int MAX_PATTERNS = 20_000;

  /** The share of known pairs in a pattern that always translates, since no lexicon is complete. */
  private static final double FULL_SHARE = 0.45;

  /** How many sightings the prior is worth. */
  private static final double PRIOR_STRENGTH = 6;

  private static final Pattern GLOSSED =
      Pattern.compile("F\"?\\((\\p{IsHan}*[语語文]:|英\\p{IsHan}*:?|[简簡][称稱]:?|w,)?\"?E(,w)?[),]");
  private static final Pattern EXPLAINED = Pattern.compile("E\"?\\(\"?F\\)");
  private static final double GLOSSED_PRIOR = 0.9;
  private static final double EXPLAINED_PRIOR = 0.5;
  private static final double OTHER_PRIOR = 0.05;

  private static final class Tally {
    private double trials = PRIOR_STRENGTH;
    private double hits;

    Tally(String pattern) {
      hits = PRIOR_STRENGTH * FULL_SHARE * prior(pattern);
    }
  }

  private final Map<String, Tally> tallies = new HashMap<>();

  /** Counts a sighting of a term that the lexicon knows. */
  void observe(String pattern, boolean besideItsTranslation) {
    if (tallies.size() < MAX_PATTERNS || tallies.containsKey(pattern)) {
      Tally tally = tallies.computeIfAbsent(pattern, Tally::new);
      tally.trials++;
      tally.hits += besideItsTranslation ? 1 : 0;
    }
  }

  /** The chance that this pattern joins a term to its translation, above 0 and up to 1. */
  double reliability(String pattern) {
    Tally tally = tallies.get(pattern);
    return tally == null ? prior(pattern) : Math.min(1, tally.hits / tally.trials / FULL_SHARE);
  }

  private static double prior(String pattern) {
    if (GLOSSED.matcher(pattern).matches()) {
      return GLOSSED_PRIOR;
    }
    return EXPLAINED.matcher(pattern).matches() ? EXPLAINED_PRIOR : OTHER_PRIOR;
  }
}
