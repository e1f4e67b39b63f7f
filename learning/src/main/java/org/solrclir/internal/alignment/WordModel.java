package org.solrclir.internal.alignment;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.solrclir.internal.alignment.Bitext.Line;

/** How strongly the words of a corpus translate each other, by the corpus and the lexicon. */
final class WordModel {
  private static final double DIAGONAL_PULL = 1.5;

  /** A pair that the lexicon has counts as if it had been seen so many times before. */
  private static final double KNOWN_COUNT = 1;

  /** One sentence can confirm a pair that the lexicon has, but a new one takes more. */
  private static final double LEAST_KNOWN_COUNT = 0.1;

  private static final double LEAST_NEW_COUNT = 1.05;

  /** The share of one word's uses that a new pair must have. */
  private static final double LEAST_SHARE = 0.1;

  private final Map<String, Map<String, Double>> strengths = new HashMap<>();

  WordModel(Collection<Line> lines, Bitext bitext) {
    WordAligner aligner = new WordAligner(DIAGONAL_PULL);
    lines.forEach(line -> aligner.add(line.chinese().alignedKeys(), line.english().alignedKeys()));
    for (WordAligner.Link link :
        aligner.align(LEAST_KNOWN_COUNT, (c, e) -> bitext.isKnown(c, e) ? KNOWN_COUNT : 0)) {
      boolean known = bitext.isKnown(link.chinese(), link.english());
      double least =
          Math.max(
              LEAST_NEW_COUNT, LEAST_SHARE * Math.min(link.chineseCount(), link.englishCount()));
      if (known || link.count() >= least) {
        double count = link.count() + (known ? KNOWN_COUNT : 0);
        strengths
            .computeIfAbsent(link.chinese(), key -> new HashMap<>())
            .put(
                link.english(),
                count / Math.sqrt((link.chineseCount() + 1.0) * (link.englishCount() + 1)));
      }
    }
  }

  /**
   * The English words that may translate a Chinese one, each with the geometric mean of the
   * probabilities in the two directions.
   */
  Map<String, Double> of(String chinese) {
    return strengths.getOrDefault(chinese, Map.of());
  }
}
