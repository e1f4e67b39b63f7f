package org.solrclir.solr.internal.dictionary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.internal.mining.Sighting;
import org.solrclir.lexicon.LexiconRow;

/** Where one English term was seen in indexed documents, and the rows that were made of that. */
record TermMemory(List<Witness> witnesses, List<LexiconRow> rows) {
  static final TermMemory NONE = new TermMemory(List.of(), List.of());
  static final int MAX_WITNESSES = 16;

  /** So many characters beside the term tell one wording from another. */
  private static final int WORDING_CHARS = 2;

  private static final Comparator<Witness> ARBITRARY =
      Comparator.comparingLong(Witness::document)
          .thenComparing(witness -> witness.sighting().context())
          .thenComparing(witness -> witness.sighting().pattern())
          .thenComparing(witness -> witness.sighting().english());

  /** A sighting, with a hash of its document's id. */
  record Witness(long document, Sighting sighting) {
    private String wording() {
      String context = sighting.context();
      int length = Math.min(WORDING_CHARS, context.length());
      int from = sighting.chineseFirst() ? context.length() - length : 0;
      return sighting.region() + sighting.pattern() + context.substring(from, from + length);
    }
  }

  /**
   * The witnesses once these documents have been heard, each in place of what it said before.
   *
   * <p>Those kept depend on the documents alone, not on their order or on how often they came, so
   * replicas agree and a second indexing changes nothing. Wordings take turns, so that a common one
   * leaves room for a rare one.
   */
  List<Witness> hearing(Map<Long, List<Sighting>> byDocument) {
    List<Witness> all = new ArrayList<>(witnesses);
    all.removeIf(witness -> byDocument.containsKey(witness.document()));
    byDocument.forEach((document, seen) -> seen.forEach(s -> all.add(new Witness(document, s))));
    all.sort(ARBITRARY);
    if (all.size() <= MAX_WITNESSES) {
      return List.copyOf(all);
    }
    Map<String, Integer> heard = new HashMap<>();
    Map<Witness, Integer> turns = new HashMap<>();
    all.forEach(witness -> turns.put(witness, heard.merge(witness.wording(), 1, Integer::sum)));
    return all.stream()
        .sorted(Comparator.comparing(turns::get))
        .limit(MAX_WITNESSES)
        .sorted(ARBITRARY)
        .toList();
  }

  /** The weight of the best row, or 0. */
  double worth() {
    return rows.stream().mapToDouble(LexiconRow::weight).max().orElse(0);
  }
}
