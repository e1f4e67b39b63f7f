package org.solrclir.internal.lattice;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Makes the senses that no dictionary lists. */
public final class Senses {
  /**
   * The weight of an inferred translation, beside those that it was inferred from. It only ranks a
   * word's senses roughly; the fitted model corrects it for each source.
   */
  public static final double INFERRED = 0.5;

  /** The same for the translation of only a part of the word. */
  public static final double PARTIAL = 0.05;

  /** Beyond this, more evidence of a match, or higher odds of a name, say no more. */
  private static final double MAX_LOG_ODDS = 10;

  /** Marks a respelling among a sense's features. It has no coefficient. */
  private static final String RESPELLING = "respelling";

  private Senses() {}

  /** A name that was matched by sound, or romanised. */
  public static Sense name(String text, double weight, Map<String, Double> features) {
    return new Sense(text, weight, 1, PartOfSpeech.NAME, Region.ANY, Origin.NAME, features);
  }

  /**
   * The features of a match by sound; {@link SenseFeature#SOUND} and those after it explain them.
   */
  public static Map<String, Double> sound(
      double evidence,
      double nameOdds,
      double distance,
      double oddness,
      boolean ofKnownWord,
      boolean isOrdinary) {
    return Map.of(
        SenseFeature.SOUND.code(),
        1.0,
        SenseFeature.SOUND_EVIDENCE.code(),
        bounded(evidence),
        SenseFeature.SOUND_NAME_ODDS.code(),
        bounded(nameOdds),
        SenseFeature.SOUND_DISTANCE.code(),
        distance,
        SenseFeature.SOUND_ODD_CHARACTERS.code(),
        oddness,
        SenseFeature.SOUND_OF_KNOWN_WORD.code(),
        ofKnownWord ? 1.0 : 0,
        SenseFeature.SOUND_IS_ORDINARY.code(),
        isOrdinary ? 1.0 : 0);
  }

  private static double bounded(double logOdds) {
    return Math.max(-MAX_LOG_ODDS, Math.min(MAX_LOG_ODDS, logOdds));
  }

  /** A translation that was put together from those of a word's parts. */
  public static Sense compound(
      String text, double weight, double reverseWeight, SenseFeature... how) {
    return with(
        new Sense(text, weight, reverseWeight, PartOfSpeech.UNKNOWN, Region.ANY, Origin.COMPOUND),
        how);
  }

  /** The sense, with more features of value 1. */
  public static Sense with(Sense sense, SenseFeature... more) {
    Map<String, Double> features = new HashMap<>(sense.features());
    Arrays.stream(more).forEach(feature -> features.put(feature.code(), 1.0));
    return new Sense(
        sense.text(),
        sense.weight(),
        sense.reverseWeight(),
        sense.partOfSpeech(),
        sense.region(),
        sense.origin(),
        features);
  }

  /** The ways of writing one number, as equally likely senses. */
  public static List<Sense> number(List<String> texts) {
    double share = 1.0 / texts.size();
    return texts.stream()
        .map(text -> new Sense(text, share, 1, PartOfSpeech.NUMBER, Region.ANY, Origin.NUMBER))
        .toList();
  }

  /** The word itself in another spelling, which is right wherever the index has it. */
  public static Sense respelling(String text, double weight) {
    return new Sense(
        text, weight, 1, PartOfSpeech.UNKNOWN, Region.ANY, Origin.VARIANT, Map.of(RESPELLING, 1.0));
  }

  /** The ways of writing a quantity, each of which is a {@link #respelling}. */
  public static List<Sense> respelledNumber(List<String> texts) {
    double share = 1.0 / texts.size();
    return texts.stream()
        .map(
            text ->
                new Sense(
                    text,
                    share,
                    1,
                    PartOfSpeech.NUMBER,
                    Region.ANY,
                    Origin.NUMBER,
                    Map.of(RESPELLING, 1.0)))
        .toList();
  }

  /** Whether a sense is a {@link #respelling}. */
  public static boolean isRespelling(Sense sense) {
    return sense.features().containsKey(RESPELLING);
  }

  /** The senses with weights that add up to 1, heaviest first. */
  public static List<Sense> normalize(Collection<Sense> senses) {
    double total = senses.stream().mapToDouble(Sense::weight).sum();
    return senses.stream()
        .map(sense -> sense.withWeight(sense.weight() / total))
        .sorted(Sense.BY_WEIGHT)
        .toList();
  }

  /** Whether the glossary has a sense. */
  public static boolean isFromGlossary(Sense sense) {
    return sense.features().containsKey(SenseFeature.GLOSSARY.code());
  }
}
