package org.solrclir.internal.fitting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.weights.Coefficients;
import org.solrclir.internal.weights.CostFeature;

/** Fits all coefficients: first the costs, and then the confidence on the words that they give. */
public final class Fit {
  private final Map<String, List<LabelledLattice>> lattices = new LinkedHashMap<>();
  private final Map<String, List<LabelledWord>> words = new LinkedHashMap<>();

  /**
   * Translates and labels the queries. The lexicon's own coefficients play no part.
   *
   * @param collections the training sets of each collection, by its name
   */
  public Fit(LayeredLexicon lexicon, Map<String, List<TrainingSet>> collections) {
    LayeredLexicon unfitted =
        lexicon.with(CostFit.segmenting(CostFit.costs(new double[CostFeature.values().length])));
    collections.forEach(
        (name, sets) ->
            lattices.put(
                name, sets.stream().flatMap(set -> set.lattices(unfitted).stream()).toList()));
    LayeredLexicon fitted =
        lexicon.with(CostFit.segmenting(CostFit.of(of(lattices, name -> true))));
    collections.forEach(
        (name, sets) ->
            words.put(name, sets.stream().flatMap(set -> set.words(fitted).stream()).toList()));
  }

  /** The coefficients that fit the collections with some names. */
  public Coefficients to(Predicate<String> names) {
    List<LabelledWord> chosen = of(words, names);
    return new Coefficients(
        CostFit.of(of(lattices, names)), from -> ConfidenceFit.of(chosen, from));
  }

  /** A collection's labelled words. */
  public List<LabelledWord> words(String name) {
    return words.get(name);
  }

  private static <T> List<T> of(Map<String, List<T>> byName, Predicate<String> names) {
    return byName.keySet().stream()
        .filter(names)
        .flatMap(name -> byName.get(name).stream())
        .toList();
  }
}
