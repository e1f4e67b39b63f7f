package org.solrclir.internal.names;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/**
 * A word in Latin letters that Chinese is tried against. It remembers what each character may stand
 * for in it, so overlapping stretches of a text cost little. It is not for several threads.
 */
public final class LatinName {
  private static final int PLACES = Sound.Place.values().length;
  private static final int LENGTHS = LetterGroup.MAX_LETTERS + 1;

  private final SoundModel model;
  private final String letters;
  private final double rarity;
  private final LetterGroup[] groups;
  private final Int2ObjectMap<Emissions> emissions = new Int2ObjectOpenHashMap<>();

  /** The probability of each group of the name's letters, given one character in one place. */
  final class Emissions {
    private final Sound sound;
    private final double[] known = new double[groups.length];

    private Emissions(Sound sound) {
      this.sound = sound;
    }

    double of(int at, int length) {
      int index = at * LENGTHS + length;
      if (known[index] == 0) {
        known[index] = sound.probability(group(at, length));
      }
      return known[index];
    }
  }

  /** A name in the letters a to z. */
  LatinName(String letters, SoundModel model) {
    this.model = model;
    this.letters = letters;
    rarity = NameChain.LATIN.cost(letters, model::tally);
    groups = new LetterGroup[(letters.length() + 1) * LENGTHS];
  }

  /** As {@link Transliteration#evidence}, for Chinese that is folded already. */
  public double evidence(String chinese) {
    if (chinese.length() > Transliteration.MAX_CHARACTERS
        || length() > LetterGroup.MAX_LETTERS * chinese.length()) {
      return Double.NEGATIVE_INFINITY;
    }
    return new SoundAlignment(chinese, this).evidence();
  }

  int length() {
    return letters.length();
  }

  /** The negative logarithm of the probability of these letters as any name. */
  double rarity() {
    return rarity;
  }

  LetterGroup group(int at, int length) {
    int index = at * LENGTHS + length;
    if (groups[index] == null) {
      groups[index] = LetterGroup.of(letters.substring(at, at + length));
    }
    return groups[index];
  }

  Emissions emissions(char han, Sound.Place place) {
    return emissions.computeIfAbsent(
        han * PLACES + place.ordinal(), key -> new Emissions(model.sound(han, place)));
  }
}
