package org.solrclir.internal.confidence;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.corpus.Associations;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.lattice.Senses;

/**
 * How much likelier the other words' translations make each translation of a word. It is Gao's
 * decaying co-occurrence, as evidence for a translation rather than as the rule that chooses one:
 *
 * <pre>
 * excess(x, y) = max(0, seen(x, y) / expected(x, y) - 1) exp(-0.05 (Dis(x, y) - 1))
 * lift(x, word) = 1 + sum over the word's translations y of weight(y) excess(x, y)
 * </pre>
 *
 * The lifts are multiplied, each raised to a power that falls with its word's distance in the
 * query.
 */
public final class Support {
  /** How many of a word's translations are looked for together with the other words'. */
  private static final int MAX_COMPARED = 8;

  private static final double DECAY_RATE = 0.05;

  /** Added to both counts, so that one chance meeting of two rare words proves little. */
  private static final double SMOOTHING = 0.5;

  /** The ratio is capped, so that co-occurrence cannot outweigh the lexicon altogether. */
  private static final double MAX_RATIO = 40;

  /** The number of words on either side that are considered. */
  private static final int REACH = 8;

  /**
   * What co-occurrence says of one translation.
   *
   * @param adjacent the weight of the neighbouring words' translations that were seen beside it
   * @param isolated whether it was compared with others, and seen with none
   * @param partners the logarithm of its lift from each translation that it was seen with
   */
  public record Lift(double log, double adjacent, boolean isolated, Map<String, Double> partners) {
    static final Lift NONE = new Lift(0, 0, false, Map.of());
  }

  private final List<WordSenses> words;
  private final List<Map<String, Double>> compared;
  private final Associations associations;

  /** Counts the pairs of the words' heaviest translations, in one call to the index. */
  public Support(List<WordSenses> words, Statistics statistics) throws IOException {
    this.words = words;
    compared = words.stream().map(word -> compared(word, statistics)).toList();
    // A word's translations are compared only with those of other words.
    boolean hasCompany = compared.stream().filter(shares -> !shares.isEmpty()).count() > 1;
    associations =
        statistics.associations(
            compared.stream()
                .filter(shares -> hasCompany)
                .flatMap(shares -> shares.entrySet().stream())
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList(),
            Associations.SENTENCE);
  }

  /** A word's heaviest translations that the index has, or else itself, with their shares. */
  private static Map<String, Double> compared(WordSenses word, Statistics statistics) {
    Map<String, Double> shares = new LinkedHashMap<>();
    Senses.normalize(
            word.senses().stream()
                .filter(sense -> statistics.has(sense.text()))
                .limit(MAX_COMPARED)
                .toList())
        .forEach(sense -> shares.put(sense.text(), sense.weight()));
    return word.senses().isEmpty() && statistics.has(word.text())
        ? Map.of(word.text(), 1.0)
        : shares;
  }

  public Associations associations() {
    return associations;
  }

  /** The lift of a translation of the word at this place in the query. */
  public Lift of(int word, String text) {
    if (!compared.get(word).containsKey(text)) {
      return Lift.NONE;
    }
    Map<String, Double> partners = new HashMap<>();
    double sum = 0;
    double totalInfluence = 0;
    double adjacent = 0;
    boolean company = false;
    for (int j = Math.max(0, word - REACH); j < Math.min(words.size(), word + REACH + 1); j++) {
      if (words.get(j).text().equals(words.get(word).text())) {
        continue;
      }
      double lift = 1;
      for (Map.Entry<String, Double> other : compared.get(j).entrySet()) {
        double excess = excess(text, other.getKey());
        lift += other.getValue() * excess;
        if (excess > 0) {
          partners.put(other.getKey(), Math.log1p(excess));
        }
        if (Math.abs(j - word) == 1 && isAdjacent(text, other.getKey())) {
          adjacent += other.getValue();
        }
        company = true;
      }
      double influence = words.get(j).importance() / Math.sqrt(Math.abs(j - word));
      sum += influence * Math.log(lift);
      totalInfluence += influence;
    }
    // The words of one query are correlated, so their evidence is discounted.
    return new Lift(
        sum / Math.sqrt(Math.max(1, totalInfluence)),
        adjacent,
        company && partners.isEmpty(),
        partners);
  }

  private boolean isAdjacent(String x, String y) {
    return associations.adjacent(x, y) + associations.adjacent(y, x) > 0;
  }

  private double excess(String x, String y) {
    long seen = associations.count(x, y);
    if (seen == 0) {
      return 0;
    }
    double ratio = (seen + SMOOTHING) / (associations.expected(x, y) + SMOOTHING);
    return Math.max(0, Math.min(MAX_RATIO, ratio) - 1)
        * Math.exp(-DECAY_RATE * (associations.meanDistance(x, y) - 1));
  }
}
