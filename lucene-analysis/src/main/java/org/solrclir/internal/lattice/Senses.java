package org.solrclir.internal.lattice;

import java.util.Collection;
import java.util.List;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Makes the senses that no dictionary lists. */
public final class Senses {
  private Senses() {}

  public static Sense name(String text, double weight) {
    return new Sense(text, weight, 1, PartOfSpeech.NAME, Region.ANY, Origin.NAME);
  }

  public static Sense compound(String text, double weight, double reverseWeight) {
    return new Sense(
        text, weight, reverseWeight, PartOfSpeech.UNKNOWN, Region.ANY, Origin.COMPOUND);
  }

  /** The ways of writing one number, as equally likely senses. */
  public static List<Sense> number(List<String> texts) {
    double share = 1.0 / texts.size();
    return texts.stream()
        .map(text -> new Sense(text, share, 1, PartOfSpeech.NUMBER, Region.ANY, Origin.NUMBER))
        .toList();
  }

  /** The senses with weights that add up to 1, heaviest first. */
  public static List<Sense> normalize(Collection<Sense> senses) {
    double total = senses.stream().mapToDouble(Sense::weight).sum();
    return senses.stream()
        .map(sense -> sense.withWeight(sense.weight() / total))
        .sorted(Sense.BY_WEIGHT)
        .toList();
  }
}
