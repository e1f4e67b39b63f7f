package org.solrclir.select;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.solrclir.corpus.Associations;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.select.Presence;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Candidate;
import org.solrclir.model.Evidence;
import org.solrclir.model.Origin;
import org.solrclir.model.Segment;

/**
 * Keeps several translations of each word. A translation's weight is its {@link Plausibility} on
 * its own, multiplied by its {@link Support} from the other words' translations.
 */
final class Weighted implements Strategy {
  /** How many of a word's translations are looked for together with the other words'. */
  private static final Cut COMPARED = new Cut(8, 0.02);

  /** How many of them are searched. */
  private static final Cut KEPT = new Cut(5, 0.06);

  /** A word counts for less when the index lacks most of its meaning. */
  private static final double PRESENCE_POWER = 0.15;

  /** How far a user's row of full confidence leads the other translations. */
  private static final double USERS_LEAD = 1.5;

  /** At most so many candidates, of at least this share of the heaviest one's weight. */
  private record Cut(int most, double floor) {
    List<Candidate> of(Choice choice, List<Candidate> candidates) {
      List<Candidate> sorted = Candidate.normalize(withUsersWeights(choice, candidates));
      double least = floor * sorted.get(0).weight();
      List<Candidate> kept = new ArrayList<>();
      for (Candidate candidate : sorted) {
        boolean usersOwn =
            choice.confidences().containsKey(candidate.text()) && kept.size() < 4 * most;
        // A collection in both languages must answer in both.
        boolean firstOfItsLanguage =
            kept.stream()
                .noneMatch(other -> Languages.of(other.text()) == Languages.of(candidate.text()));
        if (usersOwn || firstOfItsLanguage || (kept.size() < most && candidate.weight() >= least)) {
          kept.add(candidate);
        }
      }
      return Candidate.normalize(kept);
    }
  }

  @Override
  public String name() {
    return "weighted";
  }

  @Override
  public Selection select(List<Choice> choices, Statistics statistics) throws IOException {

    List<Segment> alone = choices.stream().map(choice -> weighAlone(choice, statistics)).toList();
    List<String> heaviestFirst =
        alone.stream()
            .flatMap(segment -> segment.candidates().stream())
            .sorted(Comparator.comparingDouble(Candidate::weight).reversed())
            .map(Candidate::text)
            .toList();
    Associations associations = statistics.associations(heaviestFirst, Associations.SENTENCE);
    Support support = new Support(alone, associations);
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < alone.size(); i++) {
      segments.add(alone.get(i).withCandidates(KEPT.of(choices.get(i), support.weigh(i))));
    }
    return new Selection(segments, Neighbours.phrases(segments, associations));
  }

  private static Segment weighAlone(Choice choice, Statistics statistics) {
    Map<Sense, Double> scores = new LinkedHashMap<>();
    for (Sense sense : choice.senses()) {
      if (Presence.of(sense.text(), statistics) > 0
          || choice.confidences().containsKey(sense.text())) {
        scores.put(sense, Plausibility.of(sense, statistics));
      }
    }
    double present =
        scores.isEmpty()
                || scores.keySet().stream().anyMatch(sense -> sense.origin() == Origin.ORIGINAL)
            ? 1
            : scores.keySet().stream().mapToDouble(Sense::weight).sum();
    if (scores.isEmpty()) {
      // Nothing will match, but the reader still learns what the word means.
      choice.senses().stream()
          .filter(sense -> !needsEvidence(sense) || sense == choice.senses().get(0))
          .forEach(sense -> scores.put(sense, sense.weight()));
    }
    discountRareTranslations(scores, statistics);
    double top = Collections.max(scores.values());
    double total = choice.senses().stream().mapToDouble(Sense::weight).sum();
    List<Candidate> candidates = new ArrayList<>();
    scores.forEach(
        (sense, score) -> {
          long documents = statistics.frequency(sense.text()).documents();
          Evidence evidence = new Evidence(sense.weight() / total, documents, Map.of());
          candidates.add(new Candidate(sense.text(), score / top, sense.origin(), evidence));
        });
    double importance = choice.importance() * Math.pow(Math.min(1, present), PRESENCE_POWER);
    return new Segment(
        choice.text(), choice.start(), choice.end(), importance, COMPARED.of(choice, candidates));
  }

  /** Whether the sense is a guess, which is worth showing only if the index has it. */
  private static boolean needsEvidence(Sense sense) {
    return EnumSet.of(Origin.COMPOUND, Origin.VARIANT, Origin.ORIGINAL).contains(sense.origin());
  }

  /**
   * Where more documents have the word itself than any translation, they are mostly in the query's
   * own language. The translations are then rare, and their idf would put them first.
   */
  private static void discountRareTranslations(Map<Sense, Double> scores, Statistics statistics) {
    Map<Boolean, Long> documents =
        scores.keySet().stream()
            .collect(
                Collectors.toMap(
                    sense -> sense.origin() == Origin.ORIGINAL,
                    sense -> statistics.frequency(sense.text()).documents(),
                    Math::max));
    double ratio =
        (documents.getOrDefault(false, 0L) + 1.0) / (documents.getOrDefault(true, 0L) + 1);
    if (ratio < 1) {
      scores.replaceAll(
          (sense, score) -> sense.origin() == Origin.ORIGINAL ? score : score * Math.sqrt(ratio));
    }
  }

  /** The index cannot overrule the user: a row of confidence 1 leads, and a lesser one stays. */
  private static List<Candidate> withUsersWeights(Choice choice, List<Candidate> candidates) {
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
              double least = lead * (confidence == 1 ? USERS_LEAD : confidence / 2);
              return candidate.withWeight(Math.max(candidate.weight(), least) / USERS_LEAD);
            })
        .toList();
  }
}
