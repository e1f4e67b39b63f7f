package org.solrclir.lexicon;

import java.util.Comparator;
import java.util.Map;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/**
 * One translation of a term.
 *
 * @param weight the probability of this translation, given the term
 * @param reverseWeight the probability of the term, given this translation
 * @param region where the Chinese side has this sense
 * @param features what its source knows of it, by name, for the default strategy to weigh; the
 *     names may change between releases
 */
public record Sense(
    String text,
    double weight,
    double reverseWeight,
    PartOfSpeech partOfSpeech,
    Region region,
    Origin origin,
    Map<String, Double> features) {

  /** Heaviest first. */
  public static final Comparator<Sense> BY_WEIGHT =
      Comparator.comparingDouble(Sense::weight).reversed();

  /** A sense with no features, as those of a dictionary are. */
  public Sense(
      String text,
      double weight,
      double reverseWeight,
      PartOfSpeech partOfSpeech,
      Region region,
      Origin origin) {
    this(text, weight, reverseWeight, partOfSpeech, region, origin, Map.of());
  }

  /** This sense with another weight. */
  public Sense withWeight(double newWeight) {
    return new Sense(text, newWeight, reverseWeight, partOfSpeech, region, origin, features);
  }
}
