package org.solrclir.internal.lattice;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;

/**
 * A word's senses from several sources. Those that the index does not tell apart are merged, and
 * their weights added. It is immutable.
 */
public final class SenseMixture {
  private static final Comparator<Sense> AUTHORITY =
      Comparator.comparing((Sense sense) -> sense.origin().isUsers())
          .thenComparing(sense -> sense.origin() != Origin.ADAPTED)
          .thenComparing(
              sense -> sense.origin() == Origin.DICTIONARY || sense.origin() == Origin.MINED)
          .thenComparingDouble(Sense::weight);

  private final Statistics statistics;
  private final Map<String, Sense> byForm;
  private final List<Sense> guesses;

  /** No senses yet; the statistics tell which are indexed alike. */
  public SenseMixture(Statistics statistics) {
    this(statistics, Map.of(), List.of());
  }

  private SenseMixture(Statistics statistics, Map<String, Sense> byForm, List<Sense> guesses) {
    this.statistics = statistics;
    this.byForm = byForm;
    this.guesses = guesses;
  }

  /** These senses and one more. */
  public SenseMixture plus(Sense sense) {
    return plus(List.of(sense), 1);
  }

  /** These senses and a share of some more. */
  public SenseMixture plus(List<Sense> senses, double share) {
    Map<String, Sense> all = new LinkedHashMap<>(byForm);
    for (Sense sense : senses) {
      if (sense.weight() * share > 0) {
        all.merge(
            statistics.form(sense.text()),
            sense.withWeight(sense.weight() * share),
            SenseMixture::merge);
      }
    }
    return new SenseMixture(statistics, all, guesses);
  }

  /** Of two senses that are indexed alike, the one with more authority is shown. */
  private static Sense merge(Sense known, Sense added) {
    Sense shown = AUTHORITY.compare(known, added) >= 0 ? known : added;
    double total = known.weight() + added.weight();
    Map<String, Double> features = new HashMap<>();
    for (Sense part : List.of(known, added)) {
      // A sense is no more doubtful because a guess, such as a match by sound, agrees with it.
      if (part.origin() == shown.origin()
          || shown.origin() != Origin.MINED && part.origin() != Origin.NAME) {
        part.features()
            .forEach(
                (name, value) -> features.merge(name, value * part.weight() / total, Double::sum));
      }
    }
    return new Sense(
        shown.text(),
        total,
        (known.weight() * known.reverseWeight() + added.weight() * added.reverseWeight()) / total,
        shown.partOfSpeech(),
        shown.region(),
        shown.origin(),
        features);
  }

  /** These senses, and those of some more that are not indexed like any of them. */
  public SenseMixture plusNew(List<Sense> senses) {
    Map<String, Sense> all = new LinkedHashMap<>(byForm);
    senses.forEach(sense -> all.putIfAbsent(statistics.form(sense.text()), sense));
    return new SenseMixture(statistics, all, guesses);
  }

  /** These senses, and some that will count only if the index has them. */
  public SenseMixture plusGuesses(List<Sense> more) {
    return new SenseMixture(
        statistics, byForm, Stream.concat(guesses.stream(), more.stream()).toList());
  }

  /** The senses that are not confirmed yet. */
  public List<Sense> guesses() {
    return guesses;
  }

  /** These senses, with the confirmed guesses among them and the others dropped. */
  public SenseMixture confirmed(Predicate<Sense> isConfirmed) {
    return new SenseMixture(statistics, byForm, List.of())
        .plus(guesses.stream().filter(isConfirmed).toList(), 1);
  }

  /** Whether a sense is indexed like this text. */
  public boolean has(String text) {
    return byForm.containsKey(statistics.form(text));
  }

  /** The share of the weight that belongs to senses which the index would drop as stop words. */
  public double stoppedShare() {
    Sense stopped = byForm.get("");
    return stopped == null
        ? 0
        : stopped.weight() / byForm.values().stream().mapToDouble(Sense::weight).sum();
  }

  /** The senses that can be searched, heaviest first. */
  public List<Sense> senses() {
    return byForm.entrySet().stream()
        .filter(entry -> !entry.getKey().isEmpty())
        .map(Map.Entry::getValue)
        .sorted(Sense.BY_WEIGHT)
        .toList();
  }
}
