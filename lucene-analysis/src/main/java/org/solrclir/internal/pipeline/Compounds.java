package org.solrclir.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lattice.Expansion;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lattice.SenseSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;

/** Translates a word from its parts, whose other senses its own gloss would hide. */
public final class Compounds {
  private static final int SENSES_OF_A_PART = 3;

  /** The weight of a part's translation on its own, beside the word's own translations. */
  private static final double PART_SHARE = 0.05;

  /** The weight of two parts' translations in sequence. */
  private static final double SEQUENCE_SHARE = 0.7;

  private static final double CLOSED_SHARE = 0.7;

  /** A word of two characters seldom means what they do. */
  private static final double CHARACTER_SHARE = 0.03;

  private Compounds() {}

  /** See {@link SenseSource}. */
  public static Expansion expand(Segmentation segmentation, Expansion earlier) {
    List<Reading> words = segmentation.path();
    return earlier.map(
        (i, senses) ->
            words.get(i).kind() == Reading.Kind.WORD
                ? senses.plusGuesses(of(words.get(i), words, segmentation.lattice()))
                : senses);
  }

  /** What may be made of a word's parts, or of it and a neighbour. */
  private static List<Sense> of(Reading word, List<Reading> words, Lattice lattice) {
    List<Sense> senses = new ArrayList<>(fromParts(word, lattice));
    for (Reading other : words) {
      if (other.start() == word.end()) {
        senses.addAll(closed(word, other));
      } else if (other.end() == word.start()) {
        senses.addAll(closed(other, word));
      }
    }
    return senses;
  }

  /** Sequences of the parts' translations, and each alone. */
  private static List<Sense> fromParts(Reading word, Lattice lattice) {
    if (word.length() < 2
        || word.senses().get(0).partOfSpeech() == PartOfSpeech.NAME
        || word.isUsers()
        || word.senses().get(0).origin() == Origin.NUMBER) {
      return List.of();
    }
    List<Reading> smaller =
        lattice.proposed().stream()
            .filter(r -> r.length() < word.length() && r.kind() != Reading.Kind.GUESS)
            .toList();
    List<Reading> parts =
        new Lattice(lattice.query(), word.start(), word.end(), smaller)
            .bestPath().stream().filter(part -> part.kind() == Reading.Kind.WORD).toList();
    List<Sense> senses = new ArrayList<>();
    for (Reading part : parts) {

      heaviest(part)
          .forEach(
              sense ->
                  senses.add(
                      Senses.compound(
                          sense.text(),
                          (word.length() == 2 ? CHARACTER_SHARE : PART_SHARE) * sense.weight(),
                          sense.reverseWeight() * 0.3)));
    }
    if (parts.size() == 2 && word.length() > 2) {
      for (Sense first : heaviest(parts.get(0))) {
        for (Sense second : heaviest(parts.get(1))) {
          double weight = SEQUENCE_SHARE * Math.sqrt(first.weight() * second.weight());
          if (Languages.rulesOf(first.text()).separatesWords()) {
            senses.add(Senses.compound(first.text() + ' ' + second.text(), weight, 0.5));
          }
        }
      }
      senses.addAll(closed(parts.get(0), parts.get(1)));
    }
    return senses;
  }

  /** The ways of writing the translations of two words as one, as in "changelog". */
  private static List<Sense> closed(Reading first, Reading second) {
    List<Sense> senses = new ArrayList<>();
    for (Sense x : heaviest(first)) {
      for (Sense y : heaviest(second)) {
        String text = x.text() + y.text();
        if (text.chars().allMatch(Character::isLetter)
            && Languages.rulesOf(text).mayJoin(x.text(), y.text())) {
          senses.add(Senses.compound(text, CLOSED_SHARE * Math.sqrt(x.weight() * y.weight()), 0.5));
        }
      }
    }
    return senses;
  }

  private static List<Sense> heaviest(Reading part) {
    return part.senses().subList(0, Math.min(SENSES_OF_A_PART, part.senses().size()));
  }
}
