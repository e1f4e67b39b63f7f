package org.solrclir.translate;

import java.util.ArrayList;
import java.util.List;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Translates a word from its parts, whose other senses its own gloss would hide. */
final class Compounds {
  private static final int SENSES_OF_A_PART = 3;

  private Compounds() {}

  /**
   * Sequences of the parts' translations, and each alone; they count only if the index has them.
   */
  static List<Sense> fromParts(Reading word, List<Reading> readings) {
    if (word.length() < 2
        || word.senses().get(0).partOfSpeech() == PartOfSpeech.NAME
        || word.senses().get(0).origin().isUsers()) {
      return List.of();
    }
    List<Reading> smaller =
        readings.stream()
            .filter(r -> r.length() < word.length() && r.kind() != Reading.Kind.GUESS)
            .toList();
    List<Reading> parts =
        new Lattice(word.start(), word.end(), smaller)
            .bestPath().stream().filter(part -> part.kind() == Reading.Kind.WORD).toList();
    List<Sense> senses = new ArrayList<>();
    for (Reading part : parts) {
      double share = word.length() == 2 ? 0.05 : part.length() == 1 ? 0.05 : 0.25;
      heaviest(part)
          .forEach(
              sense ->
                  senses.add(
                      compound(sense.text(), share * sense.weight(), sense.reverseWeight() * 0.3)));
    }
    if (parts.size() == 2 && word.length() > 2) {
      for (Sense first : heaviest(parts.get(0))) {
        for (Sense second : heaviest(parts.get(1))) {
          double weight = 0.7 * Math.sqrt(first.weight() * second.weight());
          senses.add(compound(first.text() + ' ' + second.text(), weight, 0.5));
          senses.add(compound(first.text() + second.text(), weight, 0.5));
        }
      }
    }
    return senses;
  }

  private static List<Sense> heaviest(Reading part) {
    return part.senses().subList(0, Math.min(SENSES_OF_A_PART, part.senses().size()));
  }

  static Sense compound(String text, double weight, double reverseWeight) {
    return new Sense(
        text, weight, reverseWeight, PartOfSpeech.UNKNOWN, Region.ANY, Origin.COMPOUND);
  }
}
