package org.solrclir.internal.association;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.solrclir.model.Region;

/**
 * Tells which region's text a candidate comes from (Cheng et al., 2004, section 4.2). Each region
 * has a unigram model of its words as they are written, and the candidate's snippets belong to the
 * region whose model gives them the least cross-entropy: the sum of -ln p(w) over their words. The
 * paper weighs each word by p(w) too, which leaves the decision to the few commonest words.
 */
final class RegionFilter {
  /** The probability of a word that a region has never used. */
  private static final double UNSEEN = 1e-6;

  private final Map<Region, WordCounts> models = new EnumMap<>(Region.class);

  void learn(List<PageWord> page, Region region) {
    WordCounts model = models.computeIfAbsent(region, unused -> new WordCounts());
    page.stream()
        .filter(Variety.CHINESE::writes)
        .forEach(word -> model.add(word.typed().hashCode()));
  }

  /** Whether the snippets fit this region's model best; true if the region has no model. */
  boolean accepts(List<Snippet> snippets, Region region) {
    if (!models.containsKey(region)) {
      return true;
    }
    double own = entropy(snippets, models.get(region));
    return models.values().stream().allMatch(model -> entropy(snippets, model) >= own);
  }

  private static double entropy(List<Snippet> snippets, WordCounts model) {
    return snippets.stream()
        .flatMap(snippet -> snippet.words().stream())
        .filter(Variety.CHINESE::writes)
        .mapToDouble(word -> model.count(word.typed().hashCode()) / (model.total() + 1.0))
        .map(p -> -Math.log(p + UNSEEN))
        .sum();
  }
}
