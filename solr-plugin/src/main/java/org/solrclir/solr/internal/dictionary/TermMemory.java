package org.solrclir.solr.internal.dictionary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.solrclir.internal.mining.Sighting;
import org.solrclir.lexicon.LexiconRow;

/** The stored sightings of one English term, and the rows that were ranked from them. */
record TermMemory(List<Occurrence> occurrences, List<LexiconRow> rows) {
  static final TermMemory NONE = new TermMemory(List.of(), List.of());
  static final int MAX_OCCURRENCES = 16;

  /** Sightings have the same wording if region, pattern and this many adjacent characters match. */
  private static final int WORDING_CHARS = 2;

  private static final Comparator<Occurrence> STABLE_ORDER =
      Comparator.comparingLong(Occurrence::document)
          .thenComparing(occurrence -> occurrence.sighting().context())
          .thenComparing(occurrence -> occurrence.sighting().pattern())
          .thenComparing(occurrence -> occurrence.sighting().english());

  /** A sighting, with a hash of its document's id. */
  record Occurrence(long document, Sighting sighting) {
    private String wording() {
      String context = sighting.context();
      int length = Math.min(WORDING_CHARS, context.length());
      int from = sighting.chineseFirst() ? context.length() - length : 0;
      return sighting.region() + sighting.pattern() + context.substring(from, from + length);
    }
  }

  /**
   * The occurrences after these documents' sightings have replaced their earlier ones.
   *
   * <p>Those kept depend on the documents alone, not on their order or on how often they came, so
   * replicas agree and a second indexing changes nothing. They are picked round-robin by wording,
   * so that a common wording leaves room for a rare one.
   */
  List<Occurrence> updatedWith(Map<Long, List<Sighting>> byDocument) {
    List<Occurrence> all = new ArrayList<>(occurrences);
    all.removeIf(occurrence -> byDocument.containsKey(occurrence.document()));
    byDocument.forEach((document, seen) -> seen.forEach(s -> all.add(new Occurrence(document, s))));
    all.sort(STABLE_ORDER);
    if (all.size() <= MAX_OCCURRENCES) {
      return List.copyOf(all);
    }
    Map<String, Integer> counts = new HashMap<>();
    Map<Occurrence, Integer> turns = new HashMap<>();
    all.forEach(
        occurrence -> turns.put(occurrence, counts.merge(occurrence.wording(), 1, Integer::sum)));
    return all.stream()
        .sorted(Comparator.comparing(turns::get))
        .limit(MAX_OCCURRENCES)
        .sorted(STABLE_ORDER)
        .toList();
  }

  /** This memory without some of its rows. */
  TermMemory without(Predicate<LexiconRow> dropped) {
    return new TermMemory(occurrences, rows.stream().filter(dropped.negate()).toList());
  }

  /** The weight of the best row, or 0. */
  double bestWeight() {
    return rows.stream().mapToDouble(LexiconRow::weight).max().orElse(0);
  }
}
