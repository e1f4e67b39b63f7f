package org.solrclir.internal.names;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Learns a {@link Transliteration} by expectation maximisation, starting from each character's
 * Pinyin. Examples that turn out to be translations by meaning are left out as it goes.
 */
public final class SoundTraining {
  /** The early rounds only find their bearings, and take one example in so many. */
  private static final int[] STRIDES = {8, 4, 2, 1, 1};

  /** Taken off each count between rounds, so that no example can vouch for itself. */
  static final double OWN_COUNT = 1;

  static final double FINAL_DISCOUNT = 0.4;

  /**
   * How much better than chance the model must explain an example to learn from it, for each
   * character.
   */
  private static final double LEAST_EVIDENCE = 1.2;

  /**
   * A name in both scripts.
   *
   * @param chinese folded, and within the Basic Multilingual Plane
   * @param latin in the letters a to z
   */
  public record Example(String chinese, String latin) {}

  private SoundTraining() {}

  /**
   * The entries of {@link org.solrclir.internal.lexicon.Annex#SOUNDS}.
   *
   * @param pinyin each character's reading, or an empty text
   */
  public static Map<String, String> train(List<Example> examples, Function<String, String> pinyin) {
    SoundModel next = new SoundModel(key -> "", pinyin);
    for (int n = 0; n < examples.size(); n += STRIDES[0]) {
      Example example = examples.get(n);
      NameChain.LATIN.add(example.latin, next::tally);
      List<Sound> sounds = next.sounds(example.chinese);
      for (int i = 0; i < sounds.size(); i++) {
        seed(sounds.get(i), Syllable.parse(pinyin.apply(example.chinese.substring(i, i + 1))));
      }
    }
    for (int round = 0; round < STRIDES.length; round++) {
      Map<String, String> stored = next.format(round == 0 ? 0 : OWN_COUNT);
      SoundModel model = new SoundModel(key -> stored.getOrDefault(key, ""), pinyin);
      next = new SoundModel(key -> "", pinyin);
      // Pinyin alone explains few names well, so the demands rise with the model.
      double demand = LEAST_EVIDENCE * Math.min(1, round - 1);
      for (int i = 0; i < examples.size(); i += STRIDES[round]) {
        learn(examples.get(i), demand, model, next);
      }
    }
    return next.format(FINAL_DISCOUNT);
  }

  static void learn(Example example, double demand, SoundModel model, SoundModel next) {
    SoundAlignment alignment =
        new SoundAlignment(example.chinese, new LatinName(example.latin, model));
    if (alignment.evidence() >= demand * example.chinese.length()) {
      alignment.addTo(next.sounds(example.chinese));
      NameChain.LATIN.add(example.latin, next::tally);
      NameChain.CHINESE.add(example.chinese, next::tally);
    }
  }

  /** The counts are small, to leave room for all that Pinyin does not foresee. */
  private static void seed(Sound sound, Syllable syllable) {
    sound.add(LetterGroup.of(syllable.plain()), 0.08);
    sound.add(LetterGroup.of(syllable.initial()), 0.03);
  }
}
