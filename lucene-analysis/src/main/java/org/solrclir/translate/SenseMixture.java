package org.solrclir.translate;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;

/** Adds up senses from several readings, merging those that the index does not tell apart. */
final class SenseMixture {
  private static final Comparator<Sense> AUTHORITY =
      Comparator.comparing((Sense sense) -> sense.origin().isUsers())
          .thenComparing(
              sense -> sense.origin() == Origin.DICTIONARY || sense.origin() == Origin.MINED)
          .thenComparingDouble(Sense::weight);

  private final Statistics statistics;
  private final Map<String, Sense> byForm = new LinkedHashMap<>();

  SenseMixture(Statistics statistics) {
    this.statistics = statistics;
  }

  /** Adds a share of each sense. */
  void add(List<Sense> senses, double share) {
    senses.forEach(sense -> add(sense.withWeight(sense.weight() * share)));
  }

  /** Adds a sense; of two that are indexed alike, the one with more authority is shown. */
  void add(Sense sense) {
    if (sense.weight() > 0) {
      byForm.merge(statistics.form(sense.text()), sense, SenseMixture::merge);
    }
  }

  private static Sense merge(Sense known, Sense added) {
    Sense shown = AUTHORITY.compare(known, added) >= 0 ? known : added;
    return new Sense(
        shown.text(),
        known.weight() + added.weight(),
        (known.weight() * known.reverseWeight() + added.weight() * added.reverseWeight())
            / (known.weight() + added.weight()),
        shown.partOfSpeech(),
        shown.region(),
        shown.origin());
  }

  /** Adds a sense unless one that is indexed alike is there already. */
  void addIfNew(Sense sense) {
    byForm.putIfAbsent(statistics.form(sense.text()), sense);
  }

  /** Whether a sense is indexed like this text. */
  boolean has(String text) {
    return byForm.containsKey(statistics.form(text));
  }

  /** Takes out the sense that is indexed like this text. */
  void remove(String text) {
    byForm.remove(statistics.form(text));
  }

  /** The share of the weight that belongs to senses which the index would drop as stop words. */
  double stoppedShare() {
    Sense stopped = byForm.get("");
    return stopped == null
        ? 0
        : stopped.weight() / byForm.values().stream().mapToDouble(Sense::weight).sum();
  }

  /** The senses that can be searched, heaviest first. */
  List<Sense> senses() {
    return byForm.entrySet().stream()
        .filter(entry -> !entry.getKey().isEmpty())
        .map(Map.Entry::getValue)
        .sorted(Sense.BY_WEIGHT)
        .toList();
  }
}
