package org.solrclir.select;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.corpus.Associations;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Candidate;
import org.solrclir.model.Evidence;
import org.solrclir.model.Segment;

/**
 * Keeps several translations of each word. A translation's weight is its weight in the lexicon,
 * raised as far as the index uses it, and multiplied by its decaying co-occurrence with the other
 * words' translations.
 */
final class Weighted implements Strategy {

  @Override
  public String name() {
    return "weighted";
  }

  @Override
  public boolean isAsPublished() {
    return false;
  }

  @Override
  public Selection select(List<Choice> choices, Statistics statistics) throws IOException {
    statistics.fetch(Choice.texts(choices).stream().flatMap(Presence::expressions).toList());
    List<Segment> alone = choices.stream().map(choice -> weighAlone(choice, statistics)).toList();
    List<String> texts =
        alone.stream()
            .flatMap(segment -> segment.candidates().stream())
            .sorted(Comparator.comparingDouble(Candidate::weight).reversed())
            .map(Candidate::text)
            .toList();
    Associations associations = statistics.associations(texts, Associations.SENTENCE);
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < alone.size(); i++) {
      List<Candidate> supported = new ArrayList<>();
      for (Candidate candidate : alone.get(i).candidates()) {
        supported.add(weighInContext(candidate, i, alone, associations));
      }
      List<Candidate> kept = heaviest(honour(choices.get(i), supported), 5, 0.06);
      segments.add(alone.get(i).withCandidates(kept));
    }
    return new Selection(segments, Neighbours.phrases(segments, associations));
  }

  private static Segment weighAlone(Choice choice, Statistics statistics) {
    Map<Sense, Double> scores = new LinkedHashMap<>();
    double presentWeight = 0;
    for (Sense sense : choice.senses()) {
      double presence = Presence.of(sense.text(), statistics);
      if (presence > 0 || choice.confidences().containsKey(sense.text())) {
        long documents = statistics.frequency(sense.text()).documents();
        presentWeight += sense.weight();
        scores.put(
            sense,
            Math.max(presence, 0.1)
                * Math.pow(sense.weight(), 1)
                * Math.pow(sense.reverseWeight() + 0.01, 0.15)
                * Math.pow(documents + 1, 0.2));
      }
    }
    if (scores.isEmpty()) {
      // Nothing will match, but the reader still learns what the word means.
      choice.senses().stream()
          .filter(sense -> !Presence.needsEvidence(sense) || sense == choice.senses().get(0))
          .forEach(sense -> scores.put(sense, sense.weight()));
      presentWeight = 1;
    }
    double top = Collections.max(scores.values());
    List<Candidate> candidates = new ArrayList<>();
    scores.forEach(
        (sense, score) -> {
          long documents = statistics.frequency(sense.text()).documents();
          Evidence evidence = new Evidence(sense.weight(), documents, Map.of());
          candidates.add(new Candidate(sense.text(), score / top, sense.origin(), evidence));
        });
    double importance = choice.importance() * Math.pow(Math.min(1, presentWeight), 0.15);
    List<Candidate> kept = heaviest(honour(choice, candidates), 8, 0.02);
    return new Segment(choice.text(), choice.start(), choice.end(), importance, kept);
  }

  /** Multiplies a weight by how much likelier the other words' translations make the candidate. */
  private static Candidate weighInContext(
      Candidate candidate, int index, List<Segment> segments, Associations associations) {
    Map<String, Double> support = new HashMap<>();
    double logLift = 0;
    double say = 0;
    int reach = 8;
    for (int j = Math.max(0, index - reach);
        j < Math.min(segments.size(), index + reach + 1);
        j++) {
      if (segments.get(j).text().equals(segments.get(index).text())) {
        continue;
      }
      double lift = 1;
      for (Candidate other : segments.get(j).candidates()) {
        double excess = excess(candidate.text(), other.text(), associations);
        lift += other.weight() * excess;
        if (excess > 0) {
          support.put(other.text(), Math.log1p(excess));
        }
      }
      double nearness = segments.get(j).importance() / Math.pow(Math.abs(j - index), 0.5);
      logLift += nearness * Math.log(lift);
      say += nearness;
    }
    // Scaled down so that the weight stays below 1; only the proportions matter.
    double factor = Math.exp(Math.min(0, 0.6 * logLift / Math.sqrt(Math.max(1, say)) - 20));
    Evidence evidence = candidate.evidence();
    return new Candidate(
        candidate.text(),
        candidate.weight() * factor,
        candidate.origin(),
        new Evidence(evidence.prior(), evidence.documents(), support));
  }

  /** How many times more often than by chance the two were seen, less 1, decayed by distance. */
  private static double excess(String x, String y, Associations associations) {
    long seen = associations.seen(x, y).count();
    if (seen == 0) {
      return 0;
    }
    double smoothing = 0.5;
    double ratio = (seen + smoothing) / (associations.expected(x, y) + smoothing);
    return Math.max(0, ratio - 1) * Math.exp(-0.05 * (associations.meanDistance(x, y) - 1));
  }

  /** The index cannot overrule the user: a row of confidence 1 leads, and a lesser one stays. */
  private static List<Candidate> honour(Choice choice, List<Candidate> candidates) {
    List<Candidate> shares = Candidate.normalize(candidates);
    double lead =
        shares.stream()
            .filter(candidate -> choice.confidences().getOrDefault(candidate.text(), 0.0) < 1)
            .mapToDouble(Candidate::weight)
            .max()
            .orElse(0);
    return shares.stream()
        .map(
            candidate -> {
              double confidence = choice.confidences().getOrDefault(candidate.text(), 0.0);
              double least = lead * (confidence == 1 ? 1.5 : confidence / 2);
              return candidate.withWeight(Math.max(candidate.weight(), least) / 2);
            })
        .toList();
  }

  private static List<Candidate> heaviest(List<Candidate> candidates, int most, double floor) {
    List<Candidate> sorted = Candidate.normalize(candidates);
    double least = floor * sorted.get(0).weight();
    List<Candidate> kept = new ArrayList<>();
    for (Candidate candidate : sorted) {
      boolean usersOwn = candidate.origin().isUsers() && kept.size() < 4 * most;
      if (usersOwn || (kept.size() < most && candidate.weight() >= least)) {
        kept.add(candidate);
      }
    }
    return Candidate.normalize(kept);
  }
}
