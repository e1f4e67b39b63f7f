package org.solrclir.internal.names;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Learns how Hong Kong writes names by their Cantonese sound. Its examples are hundreds where
 * Mandarin has tens of thousands, so each round starts from prior counts for the initials and
 * finals, and what concerns Latin letters alone is the Mandarin model's.
 */
public final class CantoneseTraining {
  /** What the key of a character's reading starts with, in the annex. */
  static final String READING = "/";

  private static final int ROUNDS = 4;

  /** The prior count of the likeliest letters; the nth likeliest have an nth of it. */
  private static final double PRIOR_COUNT = 200;

  /** More than Mandarin asks, since most of Hong Kong's wordings are not by sound at all. */
  private static final double LEAST_EVIDENCE = 1.5;

  private CantoneseTraining() {}

  /**
   * The entries of {@link org.solrclir.internal.lexicon.Annex#CANTONESE_SOUNDS}.
   *
   * @param jyutping each character's reading
   * @param priors the letters for each initial ({@code b-}) and final ({@code -aa}), likeliest
   *     first
   * @param mandarin what {@link SoundTraining} learnt
   */
  public static Map<String, String> train(
      List<SoundTraining.Example> examples,
      Map<String, String> jyutping,
      Map<String, List<String>> priors,
      Map<String, String> mandarin) {
    Function<String, String> readings = character -> jyutping.getOrDefault(character, "");
    SoundModel next = prior(priors, readings);
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, String> own = next.format(SoundTraining.OWN_COUNT);
      SoundModel model =
          new SoundModel(key -> (isShared(key) ? mandarin : own).getOrDefault(key, ""), readings);
      next = prior(priors, readings);
      for (SoundTraining.Example example : examples) {
        SoundTraining.learn(example, LEAST_EVIDENCE, model, next);
      }
    }
    Map<String, String> entries = new HashMap<>(next.format(SoundTraining.FINAL_DISCOUNT));
    entries.keySet().removeIf(key -> isShared(key) || key.startsWith(NameChain.CHINESE.tag()));
    jyutping.forEach((character, reading) -> entries.put(READING + character, reading));
    return entries;
  }

  /** Whether a tally is of Latin letters alone, and so is kept with the Mandarin model. */
  static boolean isShared(String key) {
    return key.startsWith(NameChain.LATIN.tag())
        || key.equals(Sound.ANY_ONSET)
        || key.equals(Sound.ANY_RHYME);
  }

  private static SoundModel prior(
      Map<String, List<String>> priors, Function<String, String> readings) {
    SoundModel model = new SoundModel(key -> "", readings);
    priors.forEach(
        (part, letters) -> {
          for (int rank = 0; rank < letters.size(); rank++) {
            model.tally(part).add(letters.get(rank), PRIOR_COUNT / (rank + 1));
            if (!part.endsWith("-")) {
              model.tally(part + NameChain.END).add(letters.get(rank), PRIOR_COUNT / (rank + 1));
            }
          }
        });
    return model;
  }
}
