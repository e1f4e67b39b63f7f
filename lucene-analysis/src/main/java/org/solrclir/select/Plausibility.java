package org.solrclir.select;

import org.solrclir.corpus.Statistics;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.select.Presence;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;

/**
 * How likely a translation is in an index, before the query's other words are considered:
 *
 * <pre>
 * P(t | word)^0.8 P(word | t)^0.25 (documents(t) + 1)^0.25 presence(t) shape(t)
 * </pre>
 */
final class Plausibility {
  private static final double PRIOR_POWER = 0.8;
  private static final double REVERSE_POWER = 0.25;
  private static final double FREQUENCY_POWER = 0.25;

  /** Keeps a rare translation of a common word, and one that only the user knows, above 0. */
  private static final double LEAST_REVERSE = 0.01;

  private static final double LEAST_PRESENCE = 0.1;

  /** A gloss of several words is more often an explanation than a term. */
  private static final double SEVERAL_WORDS = 0.5;

  /** A gloss such as "in view of" is left as one common word by the stop list. */
  private static final double MOSTLY_STOP_WORDS = 0.33;

  /** A letter or two is an abbreviation of too many things. */
  private static final double ABBREVIATION = 0.25;

  private Plausibility() {}

  static double of(Sense sense, Statistics statistics) {
    return Math.pow(sense.weight(), PRIOR_POWER)
        * Math.pow(sense.reverseWeight() + LEAST_REVERSE, REVERSE_POWER)
        * Math.pow(statistics.frequency(sense.text()).documents() + 1, FREQUENCY_POWER)
        * Math.max(Presence.of(sense.text(), statistics), LEAST_PRESENCE)
        * shape(sense, statistics);
  }

  private static double shape(Sense sense, Statistics statistics) {
    String text = sense.text();
    if (sense.origin() == Origin.NUMBER
        || sense.origin() == Origin.NAME
        || !Languages.rulesOf(text).separatesWords()) {
      return 1;
    }
    if (text.indexOf(' ') < 0) {
      return text.length() < 3 ? ABBREVIATION : 1;
    }
    return Presence.indexedWords(text, statistics).size() < 2 ? MOSTLY_STOP_WORDS : SEVERAL_WORDS;
  }
}
