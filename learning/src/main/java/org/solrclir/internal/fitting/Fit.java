package org.solrclir.internal.fitting;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.weights.Coefficients;
import org.solrclir.internal.weights.CostFeature;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.model.Language;

/** Fits all coefficients: first the costs, and then the confidence on the words that they give. */
public final class Fit {
  private final List<TrainingSet> sets;
  private final List<List<LabelledLattice>> lattices;
  private final List<List<LabelledWord>> words;
  private final double[] moves;
  private final Map<Language, double[]> senses = new EnumMap<>(Language.class);

  /** Translates and labels the queries. The lexicon's own coefficients play no part. */
  public Fit(LayeredLexicon lexicon, List<TrainingSet> sets) {
    this.sets = sets;
    double[] none = new double[CostFeature.values().length];
    LayeredLexicon unfitted = lexicon.with(CostFit.segmenting(none));
    lattices = sets.stream().map(set -> set.lattices(unfitted)).toList();
    moves = CostFit.moves(where(lattices, collections -> true), none);
    LayeredLexicon fitted = lexicon.with(CostFit.segmenting(moves));
    words = sets.stream().map(set -> set.words(fitted)).toList();
    for (Language from : Language.values()) {
      senses.put(
          from,
          ConfidenceFit.of(
              where(words, collections -> true), from, new double[SenseFeature.values().length]));
    }
  }

  /** The coefficients that fit all the data. */
  public Coefficients toAll() {
    return new Coefficients(CostFit.costs(moves), senses::get);
  }

  /**
   * Those that fit all but one collection's queries and documents. The other collections' words
   * keep the segmentation that the fit to all gave them, and the search starts from that fit.
   */
  public Coefficients without(String collection) {
    Predicate<Set<String>> others = collections -> !collections.contains(collection);
    return new Coefficients(
        CostFit.costs(CostFit.moves(where(lattices, others), moves)),
        from -> ConfidenceFit.of(where(words, others), from, senses.get(from)));
  }

  /** The names of the collections, in order. */
  public List<String> collections() {
    return sets.stream().flatMap(set -> set.collections().stream()).distinct().sorted().toList();
  }

  /**
   * The labelled words that involve a collection. Those that involve two are given for the first by
   * name.
   */
  public List<LabelledWord> words(String collection) {
    return where(words, collections -> Collections.min(collections).equals(collection));
  }

  private <T> List<T> where(List<List<T>> bySet, Predicate<Set<String>> wanted) {
    return IntStream.range(0, sets.size())
        .filter(i -> wanted.test(sets.get(i).collections()))
        .boxed()
        .flatMap(i -> bySet.get(i).stream())
        .toList();
  }
}
