package org.solrclir.internal.confidence;

import java.util.List;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.select.Presence;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;

/**
 * A word of a query, with the translations that the model weighs.
 *
 * @param senses heaviest first; the word itself is not among them, so there may be none
 */
public record WordSenses(String text, int start, int end, double importance, List<Sense> senses) {
  /**
   * The word with those of these senses that are translations: listed ones, and guesses that the
   * index has.
   */
  public static WordSenses of(
      String text,
      int start,
      int end,
      double importance,
      List<Sense> senses,
      Statistics statistics) {
    return new WordSenses(
        text,
        start,
        end,
        importance,
        senses.stream()
            .filter(sense -> sense.origin() != Origin.ORIGINAL)
            .filter(sense -> !isGuess(sense) || Presence.of(sense.text(), statistics) > 0)
            .toList());
  }

  private static boolean isGuess(Sense sense) {
    return sense.origin() == Origin.COMPOUND || sense.origin() == Origin.VARIANT;
  }

  public Language language() {
    return Languages.of(text);
  }

  /** The share of its translations' weight that the index lacks. */
  double absentShare(Statistics statistics) {
    if (senses.isEmpty()) {
      return statistics.has(text) ? 0 : 1;
    }
    return senses.stream()
            .filter(sense -> Presence.of(sense.text(), statistics) == 0)
            .mapToDouble(Sense::weight)
            .sum()
        / senses.stream().mapToDouble(Sense::weight).sum();
  }
}
