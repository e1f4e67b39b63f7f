package org.solrclir.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Candidate;
import org.solrclir.model.Evidence;
import org.solrclir.model.Segment;

/**
 * A word of the query, with the senses that a strategy chooses among.
 *
 * @param start the offset of its first character in the query
 * @param end the offset just past its last character
 * @param importance how much the word counts, before its translations are considered
 * @param senses heaviest first, and never none: an unknown word has itself
 * @param confidences what the user's dictionary says of some senses, by their text
 */
public record Choice(
    String text,
    int start,
    int end,
    double importance,
    List<Sense> senses,
    Map<String, Double> confidences) {

  /** A word of full importance that the user's dictionary says nothing about. */
  public Choice(String text, int start, int end, List<Sense> senses) {
    this(text, start, end, 1, senses, Map.of());
  }

  /**
   * The segment that searches for each sense in proportion to its score. A sense that scores 0 is
   * left out; if all do, the heaviest is searched.
   *
   * @throws IllegalArgumentException if a score is negative or not finite
   */
  public Segment weigh(ToDoubleFunction<Sense> score) {
    double[] scores = senses.stream().mapToDouble(score).toArray();
    if (!Arrays.stream(scores).allMatch(each -> each >= 0 && Double.isFinite(each))) {
      throw new IllegalArgumentException("a score of '" + text + "' is negative or not finite");
    }
    if (Arrays.stream(scores).allMatch(each -> each == 0)) {
      scores[0] = 1;
    }
    double top = Arrays.stream(scores).max().orElseThrow();
    List<Candidate> candidates =
        IntStream.range(0, scores.length)
            .filter(i -> scores[i] / top > 0)
            .mapToObj(
                i -> new Candidate(senses.get(i).text(), scores[i] / top, senses.get(i).origin()))
            .toList();
    return new Segment(text, start, end, importance, Candidate.normalize(candidates));
  }

  /** The segment that searches for these of the senses, with equal weight. */
  Segment keep(List<Sense> chosen, Statistics statistics, Map<String, Double> support) {
    List<Candidate> candidates = new ArrayList<>();
    for (Sense sense : chosen) {
      long documents = statistics.frequency(sense.text()).documents();
      Evidence evidence = new Evidence(sense.weight(), documents, support);
      candidates.add(new Candidate(sense.text(), 1.0 / chosen.size(), sense.origin(), evidence));
    }
    return new Segment(text, start, end, 1, candidates);
  }

  /** The texts of all the choices' senses. */
  static List<String> texts(List<Choice> choices) {
    return choices.stream().flatMap(c -> c.senses.stream()).map(Sense::text).toList();
  }
}
