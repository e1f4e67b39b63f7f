package org.solrclir.model;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Why a candidate has its weight.
 *
 * @param prior its share of the word before the index's counts were weighed in
 * @param documents the number of documents that have it, summed over the fields
 * @param support its association with the other words' candidates that it occurs with
 * @param features what each feature adds to the logarithm of the odds that it renders the word;
 *     they add up to that of its confidence
 */
public record Evidence(
    double prior, long documents, Map<String, Double> support, Map<String, Double> features)
    implements Serializable {

  /** No evidence, as in a translation that a client sent back. */
  public static final Evidence NONE = new Evidence(0, 0, Map.of());

  public Evidence {
    support = Collections.unmodifiableMap(new TreeMap<>(support));
    // They are null in a value that was serialised without them.
    features =
        features == null ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(features));
  }

  /** The evidence of a candidate that has no confidence. */
  public Evidence(double prior, long documents, Map<String, Double> support) {
    this(prior, documents, support, Map.of());
  }
}
