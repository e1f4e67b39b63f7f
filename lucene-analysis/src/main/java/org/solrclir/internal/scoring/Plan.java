package org.solrclir.internal.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** How a query is evaluated. It is the same for every segment. */
final class Plan {
  /** Room for the rounding of sums that are added up in another order. */
  private static final float MARGIN = 1.001f;

  /**
   * The share of the threshold that the sources which are not read in full may add up to. With
   * more, too many documents have to be looked up in them.
   */
  private static final float LEFT_OUT_SHARE = 0.5f;

  private final Node matching;
  private final Node scoring;
  private final List<Source> sources;
  private final List<Source> matchingSources;
  private final Cover cover;
  private final int maxDoc;
  private final float[] weights;

  /** The sources that score, with the most postings for their highest score first. */
  private final List<Source> dearestFirst;

  /**
   * A plan of two trees.
   *
   * @param matching decides the hits
   * @param scoring gives the score of a document that is known to be a hit
   * @param matchingSources those of the sources that {@code matching} has
   */
  Plan(
      Node matching, Node scoring, List<Source> sources, List<Source> matchingSources, int maxDoc) {
    this.matching = matching;
    this.scoring = scoring;
    this.sources = sources;
    this.matchingSources = matchingSources;
    this.maxDoc = maxDoc;
    cover = matching.cover();
    weights = new float[sources.size()];
    Arrays.fill(weights, -1);
    scoring.bound().forEach((source, weight) -> weights[source.index()] = weight * MARGIN);
    dearestFirst =
        sources.stream()
            .filter(source -> weight(source) >= 0)
            .sorted(Comparator.comparingDouble(source -> maxScore(source) / source.postings()))
            .toList();
  }

  boolean hasTerms() {
    return sources.stream()
        .anyMatch(source -> source instanceof TermSource && source.postings() > 0);
  }

  /** The most that a unit of a source's score adds to a document's; negative if it adds nothing. */
  float weight(Source source) {
    return weights[source.index()];
  }

  /** The most that a source adds to a document's score. */
  float maxScore(Source source) {
    return weight(source) > 0 ? weight(source) * source.maxScore() : 0;
  }

  /**
   * The sources to read in full, of which every hit that scores {@code threshold} or more has one.
   * As in MaxScore (Turtle and Flood, 1995), the others together cannot reach it.
   */
  Cover leaders(float threshold) {
    if (threshold == 0) {
      return cover;
    }
    List<Source> essential = new ArrayList<>();
    float leftOut = 0;
    for (Source source : dearestFirst) {
      if (leftOut + maxScore(source) < LEFT_OUT_SHARE * threshold) {
        leftOut += maxScore(source);
      } else {
        essential.add(source);
      }
    }
    return Collections.min(List.of(cover, Cover.of(essential)), Cover.CHEAPEST_FIRST);
  }

  Node matching() {
    return matching;
  }

  Node scoring() {
    return scoring;
  }

  List<Source> sources() {
    return sources;
  }

  List<Source> matchingSources() {
    return matchingSources;
  }

  Cover cover() {
    return cover;
  }

  int maxDoc() {
    return maxDoc;
  }
}
