package org.solrclir.internal.confidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.select.Presence;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;

/**
 * A translation of a word, with the values of its features.
 *
 * @param features in the order of {@link SenseFeature}; they must not be written to
 * @param partners the other words' translations that it occurs with
 */
public record Observation(Sense sense, double[] features, Map<String, Double> partners) {
  /** Keeps the logarithm finite for a translation that the lexicon has only one way round. */
  private static final double LEAST_REVERSE = 0.01;

  /** Added to the number of documents, since in a few of them every word is common. */
  private static final double SMALL_INDEX = 500;

  /** Longer queries are too rare in the training data to be told apart. */
  private static final int LONG_QUERY = 8;

  /** The observations of each translation of the word at a place in the query. */
  public static List<Observation> of(
      List<WordSenses> words, int place, Support support, Statistics statistics) {
    WordSenses word = words.get(place);
    double total = word.senses().stream().mapToDouble(Sense::weight).sum();
    double[] ofWord = wordFeatures(words, place, statistics);
    double absent = word.absentShare(statistics);
    List<Observation> observations = new ArrayList<>();
    for (Sense sense : word.senses()) {
      Support.Lift lift = support.of(place, sense.text());
      Observation one = new Observation(sense, ofWord.clone(), lift.partners());
      one.set(SenseFeature.PRIOR, Math.log(sense.weight() / total));
      one.set(SenseFeature.REVERSE, Math.log(sense.reverseWeight() + LEAST_REVERSE));
      one.set(SenseFeature.FIRST_SENSE, observations.isEmpty());
      one.set(SenseFeature.COOCCURRENCE, lift.log());
      one.set(SenseFeature.ADJACENT, lift.adjacent());
      one.set(SenseFeature.ISOLATED, lift.isolated());
      one.describeSource();
      one.describeText(statistics);

      one.set(
          SenseFeature.SOUND_QUERY_LENGTH,
          one.get(SenseFeature.SOUND) * one.get(SenseFeature.QUERY_LENGTH));
      one.set(SenseFeature.OTHERS_ABSENT, one.isPresent() ? absent : 0);
      one.set(
          SenseFeature.OTHERS_ABSENT_UNLISTED, one.isPresent() && !isListed(sense) ? absent : 0);
      observations.add(one);
    }
    return observations;
  }

  private static double[] wordFeatures(List<WordSenses> words, int place, Statistics statistics) {
    WordSenses word = words.get(place);
    boolean single = word.text().length() == 1;
    List<WordSenses> touching =
        words.subList(Math.max(0, place - 1), Math.min(words.size(), place + 2)).stream()
            .filter(other -> other.end() == word.start() || other.start() == word.end())
            .toList();
    double[] features = new double[SenseFeature.values().length];
    features[SenseFeature.BASE.ordinal()] = 1;
    features[SenseFeature.WORD_SINGLE_CHARACTER.ordinal()] = single ? 1 : 0;
    features[SenseFeature.WORD_FRAGMENT.ordinal()] =
        single && touching.stream().anyMatch(other -> other.text().length() == 1) ? 1 : 0;
    features[SenseFeature.WORD_UNLISTED.ordinal()] =
        word.senses().stream().noneMatch(Observation::isListed) ? 1 : 0;
    features[SenseFeature.WORD_BESIDE_ABSENT.ordinal()] =
        touching.stream().mapToDouble(other -> other.absentShare(statistics)).max().orElse(0);
    features[SenseFeature.QUERY_ONE_WORD.ordinal()] = words.size() == 1 ? 1 : 0;
    features[SenseFeature.QUERY_LENGTH.ordinal()] = Math.log(Math.min(words.size(), LONG_QUERY));
    return features;
  }

  private static boolean isListed(Sense sense) {
    return (sense.origin() == Origin.DICTIONARY
            || sense.origin() == Origin.MINED
            || sense.origin().isUsers())
        && sense.features().getOrDefault(SenseFeature.RIVAL.code(), 0.0) <= 0.5;
  }

  private void describeSource() {
    if (!sense.features().isEmpty()) {
      for (SenseFeature feature : SenseFeature.values()) {
        features[feature.ordinal()] += sense.features().getOrDefault(feature.code(), 0.0);
      }
    }
    set(
        SenseFeature.ALIGNED,
        sense.origin() == Origin.PHRASE && get(SenseFeature.PHRASE_ENTRY) == 0);
    set(SenseFeature.VARIANT, sense.origin() == Origin.VARIANT);
    set(SenseFeature.NUMBER, sense.origin() == Origin.NUMBER);
    set(SenseFeature.PROPER_NAME, isListed(sense) && sense.partOfSpeech() == PartOfSpeech.NAME);
  }

  private void describeText(Statistics statistics) {
    String text = sense.text();
    long documents = statistics.frequency(text).documents();
    double presence = Presence.of(text, statistics);
    set(SenseFeature.ABSENT, presence == 0);
    set(SenseFeature.SCATTERED, presence > 0 && documents == 0);
    set(SenseFeature.DOCUMENTS, Math.log1p(documents));
    set(
        SenseFeature.COMMONNESS,
        Math.sqrt(Math.min(1, documents / (statistics.size().documents() + SMALL_INDEX))));
    if (sense.origin() != Origin.NUMBER && sense.origin() != Origin.NAME) {
      boolean several = text.indexOf(' ') >= 0;
      set(SenseFeature.SEVERAL_WORDS, several);
      set(
          SenseFeature.MOSTLY_STOP_WORDS,
          several && Presence.indexedWords(text, statistics).size() < 2);
      set(SenseFeature.SHORT, text.length() < (Languages.rulesOf(text).separatesWords() ? 3 : 2));
    }
  }

  private void set(SenseFeature feature, double value) {
    features[feature.ordinal()] = value;
  }

  private void set(SenseFeature feature, boolean holds) {
    set(feature, holds ? 1 : 0);
  }

  public double get(SenseFeature feature) {
    return features[feature.ordinal()];
  }

  /** Whether it translates only a part of its word, and so cannot render it. */
  public boolean isPart() {
    return !isListed(sense) && get(SenseFeature.PART) > 0.5;
  }

  /** Whether a dictionary lists it for the word. */
  public boolean isListed() {
    return isListed(sense);
  }

  /** Whether the index has it, or at least all its words. */
  public boolean isPresent() {
    return get(SenseFeature.ABSENT) == 0;
  }
}
