package org.solrclir.solr.internal.prefetch;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.solrclir.corpus.Frequency;
import org.solrclir.internal.corpus.Counts;
import org.solrclir.internal.corpus.Matches;
import org.solrclir.internal.corpus.PairCounts;
import org.solrclir.internal.corpus.WordPattern;

/** What the shards have answered during one translation. It holds no guesses. */
final class Fetched {
  private final Map<String, Frequency> frequencies = new HashMap<>();
  private Counts totals;
  private List<WordPattern> patterns = List.of();
  private List<Matches> matches = List.of();
  private Set<String> paired = Set.of();
  private int window;
  private PairCounts pairs = PairCounts.NONE;

  void putCounts(Collection<String> expressions, Counts counts) {
    totals = counts.with(Map.of());
    expressions.forEach(
        text -> frequencies.put(text, counts.frequencies().getOrDefault(text, Frequency.ZERO)));
  }

  void putMatches(List<WordPattern> newPatterns, List<Matches> newMatches) {
    patterns = newPatterns;
    matches = newMatches;
  }

  void putPairs(List<String> expressions, int newWindow, PairCounts counts) {
    paired = Set.copyOf(expressions);
    window = newWindow;
    pairs = counts;
  }

  /** The corpus's size and amount of Chinese, which come with every count. */
  Optional<Counts> totals() {
    return Optional.ofNullable(totals);
  }

  List<String> uncounted(Collection<String> expressions) {
    return expressions.stream().filter(text -> !frequencies.containsKey(text)).toList();
  }

  /** The frequencies of those of the expressions that are known to occur, in a new map. */
  Map<String, Frequency> frequencies(Collection<String> expressions) {
    Map<String, Frequency> present = new HashMap<>();
    for (String text : expressions) {
      Frequency frequency = frequencies.getOrDefault(text, Frequency.ZERO);
      if (frequency.documents() > 0) {
        present.put(text, frequency);
      }
    }
    return present;
  }

  Optional<List<Matches>> matches(List<WordPattern> asked) {
    return asked.equals(patterns) ? Optional.of(matches) : Optional.empty();
  }

  boolean hasPairs(Collection<String> expressions, int askedWindow) {
    return askedWindow == window && paired.containsAll(expressions);
  }

  /** The pairs among some of the paired expressions. No pair's count depends on the others. */
  PairCounts pairs(List<String> expressions) {
    Set<String> asked = new HashSet<>(expressions);
    return new PairCounts(
        pairs.byDocument(),
        pairs.sampled(),
        pairs.pairs().entrySet().stream()
            .filter(e -> asked.contains(e.getKey().first()) && asked.contains(e.getKey().second()))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }
}
