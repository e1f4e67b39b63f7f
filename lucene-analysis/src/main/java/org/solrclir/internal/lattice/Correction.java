package org.solrclir.internal.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.weights.Cost;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;

/**
 * The word that a span was probably typed for. Its reading counts only if the index has a main
 * translation of that word, and nothing that shows the span to be right as it is.
 *
 * @param meant the word, in Simplified characters
 * @param asTyped groups of expressions; the span is right if the index has all of one group
 */
public record Correction(String meant, List<List<String>> asTyped) {
  /** A main sense has this share of the heaviest one's weight. */
  private static final double MAIN_SHARE = 0.15;

  /** The guess that a span is this word; empty if the word has no translation. */
  public Optional<Reading> reading(QueryText query, int start, int end, Cost cost) {
    Lookup lookup = query.lookup();
    List<Sense> senses =
        new ArrayList<>(
            lookup
                .allowed(Language.CHINESE, meant, lookup.senses(Language.CHINESE, meant))
                .senses());
    if (senses.isEmpty()) {
      return Optional.empty();
    }
    // Chinese documents have the word itself.
    senses.add(1, Senses.respelling(meant, senses.get(0).weight()));
    return Optional.of(
        new Reading(start, end, Reading.Kind.GUESS, cost, senses, Optional.of(this)));
  }

  /** What must be {@linkplain Statistics#fetch fetched} to judge a reading with these senses. */
  public Stream<String> expressions(List<Sense> senses) {
    return Stream.concat(main(senses), asTyped.stream().flatMap(List::stream));
  }

  /** Whether the index bears out a reading with these senses. */
  public boolean isConfirmed(List<Sense> senses, Statistics statistics) {
    return main(senses).anyMatch(statistics::has)
        && asTyped.stream().noneMatch(group -> group.stream().allMatch(statistics::has));
  }

  private static Stream<String> main(List<Sense> senses) {
    return senses.stream()
        .filter(sense -> sense.weight() >= MAIN_SHARE * senses.get(0).weight())
        .map(Sense::text);
  }
}
