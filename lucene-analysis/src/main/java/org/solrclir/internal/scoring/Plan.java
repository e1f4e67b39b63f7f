package org.solrclir.internal.scoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** How a query is evaluated. It is the same for every segment. */
final class Plan {
  /** Room for the rounding of sums that are added up in another order. */
  static final float MARGIN = 1.001f;

  /**
   * The share of the threshold that the sources which are not read in full may add up to. With
   * more, too many documents have to be looked up in them.
   */
  private static final float LEFT_OUT_SHARE = 0.8f;

  private final Node matching;
  private final Node scoring;
  private final List<Source> sources;
  private final List<Source> matchingSources;
  private final Cover cover;
  private final int maxDoc;
  private final float[] weights;
  private final float[] jointScores;
  private final float[] maxScores;

  private final Source[] dearestFirst;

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
    maxScores = new float[sources.size()];
    sources.forEach(
        source ->
            maxScores[source.index()] =
                weight(source) > 0 ? weight(source) * source.maxScore() : 0);
    dearestFirst =
        sources.stream()
            .filter(this::scores)
            .sorted(Comparator.comparingDouble(source -> maxScore(source) / source.postings()))
            .toArray(Source[]::new);
    jointScores = new float[dearestFirst.length + 1];
    float[] bySource = new float[sources.size()];
    for (int i = 0; i < dearestFirst.length; i++) {
      bySource[dearestFirst[i].index()] = dearestFirst[i].maxScore();
      jointScores[i + 1] = scoring.maxScore(bySource) * MARGIN;
    }
  }

  /** The sources that score, with the most postings for their highest score first. */
  Source[] dearestFirst() {
    return dearestFirst;
  }

  boolean hasTerms() {
    return sources.stream().anyMatch(TermSource.class::isInstance);
  }

  boolean scores(Source source) {
    return weight(source) >= 0;
  }

  /** The most that a unit of a source's score adds to a document's; negative if it adds nothing. */
  float weight(Source source) {
    return weights[source.index()];
  }

  /** The most that a source adds to a document's score. */
  float maxScore(Source source) {
    return maxScores[source.index()];
  }

  /**
   * The sources to read in full, of which every hit that scores {@code threshold} or more has one.
   * As in MaxScore (Turtle and Flood, 1995), the others together cannot reach it.
   */
  Cover leaders(float threshold) {
    int leftOut = 0;
    while (leftOut < dearestFirst.length && jointScores[leftOut + 1] < LEFT_OUT_SHARE * threshold) {
      leftOut++;
    }
    Cover leading = Cover.of(Arrays.asList(dearestFirst).subList(leftOut, dearestFirst.length));
    return threshold > 0 && leading.postings() < cover.postings() ? leading : cover;
  }

  /**
   * The most that so many of the dearest sources add to a score together. It is less than their
   * sum, since only the best of a word's translations and fields counts in full.
   */
  float jointScore(int dearest) {
    return jointScores[dearest];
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
