package org.solrclir.internal.corpus;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The words of a corpus that match a {@link WordPattern} best.
 *
 * @param costs the {@link #MAX_WORDS} cheapest words, cheapest first
 */
public record Matches(Map<String, Float> costs) {
  /** The most words kept. */
  public static final int MAX_WORDS = 12;

  /** A word that costs this much more than the cheapest is not kept. */
  static final float MARGIN = 5;

  /** No words. */
  public static final Matches NONE = new Matches(Map.of());

  /** Keeps the cheapest of these words. */
  public Matches {
    Map<String, Float> cheapest = new LinkedHashMap<>();
    float limit = costs.values().stream().reduce(Float.MAX_VALUE, Math::min) + MARGIN;
    costs.entrySet().stream()
        .filter(entry -> entry.getValue() <= limit)
        .sorted(Map.Entry.<String, Float>comparingByValue().thenComparing(Map.Entry::getKey))
        .limit(MAX_WORDS)
        .forEach(entry -> cheapest.put(entry.getKey(), entry.getValue()));
    costs = Collections.unmodifiableMap(cheapest);
  }

  /** The matches in two sets of documents together. */
  public Matches plus(Matches other) {
    Map<String, Float> all = new HashMap<>(costs);
    all.putAll(other.costs);
    return new Matches(all);
  }
}
