package org.solrclir.internal.association;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The words around a term, weighted by tf-idf and compared by the cosine (Cheng et al., 2004,
 * section 4.1). The paper's division by the highest frequency is left out, as the cosine undoes it.
 */
final class ContextVector {
  private final Int2DoubleOpenHashMap weights = new Int2DoubleOpenHashMap();
  private final double length;

  /** The vector of some snippets' {@linkplain Snippet#features features}. */
  ContextVector(List<int[]> contexts, IntToDoubleFunction idf) {
    for (int[] context : contexts) {
      for (int feature : context) {
        weights.addTo(feature, idf.applyAsDouble(feature));
      }
    }
    length = Math.sqrt(dot(this));
  }

  double cosine(ContextVector other) {
    return length == 0 || other.length == 0 ? 0 : dot(other) / (length * other.length);
  }

  private double dot(ContextVector other) {
    double sum = 0;
    for (Int2DoubleMap.Entry entry : weights.int2DoubleEntrySet()) {
      sum += entry.getDoubleValue() * other.weights.get(entry.getIntKey());
    }
    return sum;
  }
}
