package org.solrclir.internal.mining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.Sighted;
import org.solrclir.internal.mining.Extraction.Cut;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Region;

/**
 * Turns the sightings of one term into rows. Each sighting votes for the translation that is cut
 * from it, with a confidence from its pattern and from how well the two sides agree; votes for one
 * translation add up, and rival translations share the weight.
 */
final class TermRanking {
  private record Vote(Sighting sighting, int count, Cut cut, double confidence) {}

  private record Slot(String chinese, Region region) {}

  /** Keeps a mined row's weight below that of a user's row. */
  private static final double MAX_WEIGHT = 0.9;

  private static final double MIN_WEIGHT = 0.001;

  /** The share of its weight that a pair loses when it was seen only once. */
  private static final double SEEN_ONCE = 0.15;

  /** How steeply a translation's weight falls with its support, against the leading one's. */
  private static final double SUPPORT_EXPONENT = 0.25;

  /** Only sightings in patterns more reliable than this count towards {@link Redundancy}. */
  private static final double RELIABLE_PATTERN = 0.4;

  // The log-odds that a cut is a translation.
  private static final double BASE = -0.3;
  private static final double PATTERN = 2.2;
  private static final double ENGLISH_RENDERED = 2.5;
  private static final double BENEFIT_OF_DOUBT = 0.5;
  private static final double CHINESE_EXPLAINED = 1.5;
  private static final double KNOWN_PAIR = 1.5;
  private static final double PENALTY = 0.5;
  private static final double CODE = -2.5;
  private static final double REMARK = -2.5;
  private static final double ABBREVIATION = -1;

  private static final Pattern LIKE_CODE = Pattern.compile("[_/]|\\w\\.\\w{2}|\\d{2}| -\\w");

  private static final Pattern LIKE_REMARK =
      Pattern.compile("(?i)(see|cf|e\\.g|i\\.e)[. ]|(fig\\.?|figure|table|chapter|section) \\d");

  private final Glossary glossary;
  private final LayeredLexicon lexicon;
  private final SurfacePatterns patterns;

  TermRanking(Glossary glossary, SurfacePatterns patterns) {
    this.glossary = glossary;
    lexicon = glossary.lexicon();
    this.patterns = patterns;
  }

  /** The rows for one term, from its sightings and how often each was made. */
  List<LexiconRow> rows(Map<Sighting, Integer> counts) {
    Map<Slot, List<Vote>> ballots = new LinkedHashMap<>();
    for (Vote vote : votes(counts)) {
      Slot slot = new Slot(lexicon.key(vote.cut().chinese()), vote.sighting().region());
      ballots.computeIfAbsent(slot, s -> new ArrayList<>()).add(vote);
    }
    Map<Region, Double> leaders = new EnumMap<>(Region.class);
    ballots.forEach((slot, votes) -> leaders.merge(slot.region(), support(votes), Math::max));
    List<LexiconRow> rows = new ArrayList<>();
    ballots.forEach(
        (slot, votes) -> rows.addAll(spellings(row(votes, leaders.get(slot.region())), votes)));
    return rows;
  }

  /** The row under each spelling that voted for it, letter case aside. */
  private Collection<LexiconRow> spellings(LexiconRow row, List<Vote> votes) {
    Map<String, LexiconRow> rows = new LinkedHashMap<>(Map.of(lexicon.key(row.english()), row));
    for (Vote vote : votes) {
      String english = vote.sighting().english();
      rows.putIfAbsent(lexicon.key(english), spelled(row, english));
    }
    return rows.values();
  }

  static LexiconRow spelled(LexiconRow row, String english) {
    return new LexiconRow(row.chinese(), english, row.weight(), row.region(), row.evidence());
  }

  private List<Vote> votes(Map<Sighting, Integer> counts) {
    List<Clause> clauses =
        counts.keySet().stream().map(sighting -> new Clause(sighting, lexicon.compiled())).toList();
    List<Clause> reliable =
        clauses.stream()
            .filter(c -> patterns.reliability(c.sighting().pattern()) > RELIABLE_PATTERN)
            .toList();
    Map<String, Agreement> agreements = new HashMap<>();
    Redundancy redundancy = new Redundancy(reliable.isEmpty() ? clauses : reliable);
    List<Vote> votes = new ArrayList<>();
    for (Clause clause : clauses) {
      Sighting sighting = clause.sighting();
      Agreement agreement =
          agreements.computeIfAbsent(sighting.english(), term -> new Agreement(term, glossary));
      new Extraction(agreement, redundancy)
          .cut(clause)
          .map(
              cut ->
                  new Vote(
                      sighting, counts.get(sighting), cut, confidence(sighting, cut, agreement)))
          .ifPresent(votes::add);
    }
    return votes;
  }

  private double confidence(Sighting sighting, Cut cut, Agreement agreement) {
    double odds =
        BASE
            + PATTERN * Math.log(patterns.reliability(sighting.pattern()))
            + ENGLISH_RENDERED
                * Math.max(cut.englishShare(), BENEFIT_OF_DOUBT * agreement.novelty())
            + CHINESE_EXPLAINED * cut.chineseShare()
            + PENALTY * cut.penalty()
            + (cut.known() ? KNOWN_PAIR : 0)
            + (LIKE_REMARK.matcher(sighting.english()).lookingAt() ? REMARK : 0)
            + (agreement.isAbbreviation() && !cut.known() ? ABBREVIATION : 0)
            + (LIKE_CODE.matcher(sighting.english()).find() ? CODE : 0);
    return Math.sqrt(cut.certainty()) / (1 + Math.exp(-odds));
  }

  /** A clause that is repeated word for word is mostly a copy, and adds little. */
  private static double support(List<Vote> votes) {
    return votes.stream().mapToDouble(v -> v.confidence() * (1 + Math.log(v.count()) / 2)).sum();
  }

  private static LexiconRow row(List<Vote> votes, double leader) {
    Vote best = votes.stream().max(Comparator.comparingDouble(Vote::confidence)).orElseThrow();
    double support = support(votes);
    // Repetition closes part of the gap to certainty, and a small part for a weak sighting.
    double repetition = 1 - best.confidence() / support;
    double confidence = best.confidence() * (1 + (1 - best.confidence()) * repetition);
    double weight =
        MAX_WEIGHT
            * confidence
            * (1 - SEEN_ONCE * (1 - repetition))
            * Math.pow(support / leader, SUPPORT_EXPONENT);
    int seen = votes.stream().mapToInt(Vote::count).sum();
    return new LexiconRow(
        best.cut().chinese(),
        best.sighting().english(),
        Math.max(MIN_WEIGHT, Math.round(weight * 1000) / 1000.0),
        best.sighting().region(),
        Sighted.evidence(seen, best.sighting().passage()));
  }
}
