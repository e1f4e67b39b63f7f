package org.solrclir.select;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.confidence.Estimate;
import org.solrclir.internal.confidence.MatchRules;
import org.solrclir.internal.confidence.Observation;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.weights.Coefficients;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Candidate;
import org.solrclir.model.Evidence;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Segment;

/** Turns the model's estimates for a word into the weighted candidates that are searched. */
record Shortlist(Choice choice, Coefficients coefficients, Statistics statistics) {
  /**
   * At most so many translations are searched, of at least this share of the heaviest one's weight.
   */
  private static final int MAX_CANDIDATES = 7;

  private static final double LIGHTEST = 0.01;

  /** The same for those that are shown although the index lacks them. */
  private static final double LIGHTEST_ABSENT = 0.2;

  /** The most of the user's own translations that are searched besides. */
  private static final int MAX_USERS_CANDIDATES = 20;

  /** How far a user's row of full confidence leads the other translations. */
  private static final double USERS_LEAD = 1.5;

  /** A word counts for less when the index probably lacks its translation. */
  private static final double PRESENCE_POWER = 0.15;

  Segment of(List<Observation> observations) {
    Language from = Languages.of(choice.text());
    List<Estimate> estimates =
        SingleSightings.capped(Estimate.of(observations, from, coefficients));
    MatchRules rules = new MatchRules(observations, choice.confidences());
    List<Candidate> present = new ArrayList<>();
    List<Candidate> absent = new ArrayList<>();
    for (Estimate estimate : estimates) {
      Candidate candidate = candidate(estimate, rules.confidence(estimate), from);
      (estimate.observation().isPresent() || isStated(candidate) ? present : absent).add(candidate);
    }
    double found = present.stream().mapToDouble(Candidate::weight).sum();
    Optional<Candidate> itself = itself(present);
    List<Candidate> kept = heaviest(withUsersWeights(present), LIGHTEST);
    itself.ifPresent(kept::add);
    if (kept.stream().noneMatch(candidate -> candidate.matches(Candidate.DEFAULT_MIN_CONFIDENCE))) {
      // Nothing will match, but the reader still learns what the word means.
      kept.addAll(heaviest(absent, LIGHTEST_ABSENT));
    }
    double importance =
        itself.isPresent() || present.isEmpty() ? 1 : Math.pow(Math.min(1, found), PRESENCE_POWER);
    return new Segment(
        choice.text(),
        choice.start(),
        choice.end(),
        choice.importance() * importance,
        Candidate.normalize(kept));
  }

  private Candidate candidate(Estimate estimate, double confidence, Language from) {
    Observation observation = estimate.observation();
    Sense sense = observation.sense();

    Evidence evidence =
        new Evidence(
            Math.exp(observation.get(SenseFeature.PRIOR)),
            documents(sense.text()),
            observation.partners(),
            estimate.contributions(confidence, from, coefficients));
    return new Candidate(
        sense.text(), estimate.probability(), sense.origin(), evidence, confidence);
  }

  /**
   * The word as it was typed, which always matches. It gains on its translations as more documents
   * have it than have them, for those are then mostly in the query's own language.
   */
  private Optional<Candidate> itself(List<Candidate> translations) {
    long translated =
        translations.stream().mapToLong(c -> c.evidence().documents()).max().orElse(0);
    return choice.senses().stream()
        .filter(sense -> sense.origin() == Origin.ORIGINAL)
        .findFirst()
        .map(
            sense -> {
              long documents = documents(sense.text());
              double weight = sense.weight() * Math.sqrt((documents + 1.0) / (translated + 1));
              return new Candidate(
                  sense.text(),
                  Math.min(1, weight),
                  Origin.ORIGINAL,
                  new Evidence(sense.weight(), documents, Map.of()),
                  1.0);
            });
  }

  /** The index cannot overrule the user: a row of confidence 1 leads, and a lesser one stays. */
  private List<Candidate> withUsersWeights(List<Candidate> candidates) {
    double lead =
        candidates.stream()
            .filter(candidate -> choice.confidences().getOrDefault(candidate.text(), 0.0) < 1)
            .mapToDouble(Candidate::weight)
            .max()
            .orElse(0);
    return candidates.stream()
        .map(
            candidate -> {
              double stated = choice.confidences().getOrDefault(candidate.text(), 0.0);
              double least = lead * (stated == 1 ? USERS_LEAD : stated / 2);
              return candidate.withWeight(Math.min(1, Math.max(candidate.weight(), least)));
            })
        .toList();
  }

  private List<Candidate> heaviest(List<Candidate> candidates, double floor) {
    List<Candidate> kept = new ArrayList<>();
    for (Candidate next :
        candidates.stream()
            .sorted(Comparator.comparingDouble(Candidate::weight).reversed())
            .toList()) {
      if (kept.isEmpty()
          || (isStated(next)
              ? kept.size() < MAX_USERS_CANDIDATES
              : kept.size() < MAX_CANDIDATES && next.weight() >= floor * kept.get(0).weight())) {
        kept.add(next);
      }
    }
    return kept;
  }

  private boolean isStated(Candidate candidate) {
    return choice.confidences().containsKey(candidate.text());
  }

  private long documents(String text) {
    return statistics.frequency(text).documents();
  }
}
