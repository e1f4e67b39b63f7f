package org.solrclir.internal.names;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * What a character stands for at one place in a name. Where little is known of that, it falls back
 * on the character anywhere, then on its syllable, then on the syllable's initial and final apart.
 * So characters that only Taiwan or Hong Kong writes in names still have a sound.
 */
final class Sound {
  // The keys of the tallies of all onsets and all rhymes.
  static final String ANY_ONSET = "*-";
  static final String ANY_RHYME = "-*";

  /** The chance of a letter of which nothing is known. */
  private static final double ANY_LETTER = 0.05;

  /**
   * The say that a wider context always has, since names come from more languages than the
   * examples.
   */
  private static final double BLUR = 0.08;

  /** The least probability of a piece that the vocabulary is searched for. */
  private static final double LEAST_SEARCHED = 1e-4;

  /** The least probability of an onset or rhyme that new pieces are made of. */
  private static final double LEAST_COMBINED = 2e-3;

  /** Longer pieces are less likely, but say more when they match. */
  private static final double LETTER_BONUS = 0.6;

  /** Where in a name a character stands. */
  enum Place {
    FIRST,
    INNER,
    LAST;

    static Place of(int index, int length) {
      return index == length - 1 ? LAST : index == 0 ? FIRST : INNER;
    }
  }

  private final Tally placed;
  private final Tally character;
  private final Tally placedSyllable;
  private final Tally syllable;
  private final Tally initial;
  private final Tally placedFinal;
  private final Tally anyOnset;
  private final Tally anyRhyme;
  private volatile Map<String, Float> costs;

  Sound(String han, Syllable reading, Place place, Function<String, Tally> tallies) {
    placed = tallies.apply(han + place.ordinal());
    character = tallies.apply(han);
    placedSyllable = tallies.apply(reading.pinyin() + place.ordinal());
    syllable = tallies.apply(reading.pinyin());
    initial = tallies.apply(reading.initial() + '-');
    placedFinal = tallies.apply('-' + reading.rhyme() + (place == Place.LAST ? "$" : ""));
    anyOnset = tallies.apply(ANY_ONSET);
    anyRhyme = tallies.apply(ANY_RHYME);
  }

  double probability(LetterGroup piece) {
    double onset = anyOnset.probability(piece.onset(), unknown(piece.onset()));
    double rhyme = anyRhyme.probability(piece.rhyme(), unknown(piece.rhyme()));
    double ofParts =
        blur(initial.probability(piece.onset(), onset), onset)
            * blur(placedFinal.probability(piece.rhyme(), rhyme), rhyme);
    double ofSyllable = syllable.probability(piece.text(), ofParts);
    double ofCharacter = character.probability(piece.text(), ofSyllable);
    double ofPlace = placedSyllable.probability(piece.text(), ofSyllable);
    return blur(placed.probability(piece.text(), (ofCharacter + ofPlace) / 2), ofParts);
  }

  private static double blur(double narrow, double wide) {
    return (1 - BLUR) * narrow + BLUR * wide;
  }

  private double ofOnset(String onset) {
    return initial.probability(onset, anyOnset.probability(onset, unknown(onset)));
  }

  private double ofRhyme(String rhyme) {
    return placedFinal.probability(rhyme, anyRhyme.probability(rhyme, unknown(rhyme)));
  }

  private static double unknown(String letters) {
    double probability = 0.2;
    for (int i = 0; i < letters.length(); i++) {
      probability *= ANY_LETTER;
    }
    return probability;
  }

  /** Counts a piece as seen, in training. */
  void add(LetterGroup piece, double count) {
    placed.add(piece.text(), count);
    character.add(piece.text(), count);
    placedSyllable.add(piece.text(), count);
    syllable.add(piece.text(), count);
    initial.add(piece.onset(), count);
    placedFinal.add(piece.rhyme(), count);
    anyOnset.add(piece.onset(), count);
    anyRhyme.add(piece.rhyme(), count);
  }

  /** The likelier pieces, each with how much more it costs than the best. */
  Map<String, Float> costs() {
    if (costs == null) {
      Map<String, Double> all = new HashMap<>();
      for (String text : pieces()) {
        double probability = probability(LetterGroup.of(text));
        if (text.isEmpty() || probability >= LEAST_SEARCHED) {
          all.put(text, -Math.log(probability) - LETTER_BONUS * text.length());
        }
      }
      double least = Collections.min(all.values());
      Map<String, Float> relative = new HashMap<>();
      all.forEach((text, cost) -> relative.put(text, (float) (cost - least)));
      costs = Map.copyOf(relative);
    }
    return costs;
  }

  /** The pieces that the character or its syllable stood for in training. */
  Set<String> seenPieces() {
    Set<String> pieces = new HashSet<>(character.outcomes());
    pieces.addAll(syllable.outcomes());
    return pieces;
  }

  private Set<String> pieces() {
    Set<String> pieces = seenPieces();
    pieces.add("");
    List<String> rhymes =
        placedFinal.outcomes().stream().filter(rhyme -> ofRhyme(rhyme) >= LEAST_COMBINED).toList();
    for (String onset : initial.outcomes()) {
      if (ofOnset(onset) >= LEAST_COMBINED) {
        rhymes.forEach(rhyme -> pieces.add(onset + rhyme));
      }
    }
    pieces.removeIf(piece -> piece.length() > LetterGroup.MAX_LETTERS);
    return pieces;
  }
}
