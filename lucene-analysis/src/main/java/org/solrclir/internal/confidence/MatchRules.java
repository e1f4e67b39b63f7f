package org.solrclir.internal.confidence;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Candidate;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;

/**
 * The cases in which a translation's confidence is not the model's probability. The model learns
 * which translation one person chose. That has synonyms share one probability, and gives credit to
 * words that only come close.
 */
public final class MatchRules {
  /**
   * The probability of the word, given a translation, below which that mostly means other things.
   */
  private static final double LOOSE_REVERSE = 0.1;

  /** A synonym has at least this probability of the word, and this share of the word's weight. */
  private static final double SYNONYM_REVERSE = 0.3;

  private static final double SYNONYM_SHARE = 0.03;

  /** A weak sense with less than this share of an absent one's weight does not match. */
  private static final double OUTWEIGHED = 0.6;

  private final Map<String, Double> stated;
  private final List<Observation> listed;
  private final double heaviestAbsent;
  private final boolean hasListed;

  /**
   * Whether the main translation is a single word, such as "arthritis". Its parts, "joint" and
   * "inflammation", then mean it only where they stand together.
   */
  private final boolean isOneWord;

  /**
   * The rules for one word.
   *
   * @param stated the confidences that the user's rows give
   */
  public MatchRules(List<Observation> observations, Map<String, Double> stated) {
    this.stated = stated;
    listed = observations.stream().filter(Observation::isListed).toList();
    heaviestAbsent =
        listed.stream()
            .filter(one -> !one.isPresent())
            .mapToDouble(one -> one.sense().weight())
            .max()
            .orElse(0);
    hasListed = listed.stream().anyMatch(one -> one.isPresent() && !isWeak(one));
    isOneWord =
        listed.stream()
            .map(Observation::sense)
            .anyMatch(sense -> sense.weight() > 0.5 && !sense.text().contains(" "));
  }

  /** The confidence of one of the word's translations. */
  public double confidence(Estimate estimate) {
    Observation one = estimate.observation();
    if (stated.containsKey(one.sense().text())) {
      return Math.max(estimate.probability(), stated.get(one.sense().text()));
    }
    if (one.isPart()
        || isWordOfHeavier(one)
        || isWeak(one) && one.sense().weight() < OUTWEIGHED * heaviestAbsent) {
      return 0;
    }
    boolean allParts =
        !hasListed
            && one.get(SenseFeature.SEQUENCE) > 0.5
            && !(isOneWord && one.get(SenseFeature.SCATTERED) > 0.5);
    return one.isPresent() && (allParts || isSynonym(one) || Senses.isRespelling(one.sense()))
        ? Math.max(estimate.probability(), Candidate.DEFAULT_MIN_CONFIDENCE)
        : estimate.probability();
  }

  /**
   * Aligned phrases make "dog" a rendering of 热狗, but it is only a part of the listed "hot dog".
   */
  private boolean isWordOfHeavier(Observation one) {
    Sense sense = one.sense();
    return sense.origin() == Origin.PHRASE
        && listed.stream()
            .map(Observation::sense)
            .anyMatch(
                other ->
                    other.weight() > sense.weight()
                        && Stream.of(other.text().split(" "))
                            .anyMatch(sense.text()::equalsIgnoreCase));
  }

  /**
   * A guess from other phrases or words, or a word that mostly means other things, which the
   * query's other words do not support. It must not stand in for a heavier sense that the index
   * lacks.
   */
  private static boolean isWeak(Observation one) {
    Sense sense = one.sense();
    boolean borrowed =
        sense.origin() == Origin.PHRASE
            || sense.origin() == Origin.EXAMPLE
            || one.get(SenseFeature.RIVAL) > 0.5;
    return (borrowed || sense.reverseWeight() < LOOSE_REVERSE)
        && !Senses.isFromGlossary(sense)
        && one.partners().isEmpty();
  }

  /**
   * A sense in the bundled dictionary that commonly translates back to the word, or a term in the
   * glossary.
   */
  private static boolean isSynonym(Observation one) {
    return one.sense().origin() == Origin.DICTIONARY
        && one.isListed()
        && one.get(SenseFeature.WORD_SINGLE_CHARACTER) == 0
        && (one.sense().reverseWeight() >= SYNONYM_REVERSE
            || Senses.isFromGlossary(one.sense())
                && one.sense().partOfSpeech() != PartOfSpeech.NAME)
        && one.get(SenseFeature.PRIOR) >= Math.log(SYNONYM_SHARE);
  }
}
