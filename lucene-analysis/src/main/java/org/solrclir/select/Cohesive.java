package org.solrclir.select;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.solrclir.corpus.Associations;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Segment;

/**
 * A strategy that keeps, for each word, the sense that goes best with the other words' senses. The
 * dictionary's order settles a tie or a lack of evidence.
 */
abstract class Cohesive extends PublishedMethod {

  /** The window within which words count as co-occurring. */
  abstract int window();

  /** How well two translations go together. */
  abstract double similarity(Associations associations, String x, String y);

  /** A sense's score, given its best similarity to each other word; negative ones count as 0. */
  abstract double cohesion(DoubleStream similarities);

  @Override
  public final Selection select(List<Choice> choices, Statistics statistics) throws IOException {
    List<String> heaviestFirst =
        choices.stream()
            .flatMap(choice -> choice.senses().stream())
            .sorted(Sense.BY_WEIGHT)
            .map(Sense::text)
            .toList();
    Associations associations = statistics.associations(heaviestFirst, window());
    Map<String, List<String>> present = new LinkedHashMap<>();
    for (Choice choice : choices) {
      present.put(
          choice.text(), Choice.texts(List.of(choice)).stream().filter(statistics::has).toList());
    }
    List<Segment> segments = new ArrayList<>();
    for (Choice choice : choices) {
      Map<String, List<String>> others = new LinkedHashMap<>(present);
      others.remove(choice.text());
      Sense best = choice.senses().get(0);
      List<Map.Entry<String, Double>> bestSupport = List.of();
      for (Sense sense : choice.senses()) {
        if (statistics.has(sense.text())) {
          List<Map.Entry<String, Double>> support =
              support(sense.text(), others.values(), associations);
          if (score(support) > score(bestSupport)) {
            best = sense;
            bestSupport = support;
          }
        }
      }
      Map<String, Double> evidence = new HashMap<>();
      bestSupport.forEach(entry -> evidence.put(entry.getKey(), entry.getValue()));
      segments.add(choice.keep(List.of(best), statistics, evidence));
    }
    return new Selection(segments);
  }

  private double score(List<Map.Entry<String, Double>> support) {
    return cohesion(support.stream().mapToDouble(Map.Entry::getValue));
  }

  /** For each other word, its translation that is most similar to {@code x}, if any is at all. */
  private List<Map.Entry<String, Double>> support(
      String x, Collection<List<String>> others, Associations associations) {
    return others.stream()
        .flatMap(
            other ->
                other.stream()
                    .map(y -> Map.entry(y, similarity(associations, x, y)))
                    .filter(entry -> entry.getValue() > 0)
                    .max(Map.Entry.comparingByValue())
                    .stream())
        .toList();
  }
}
