package org.solrclir.solr.internal.prefetch;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.solrclir.corpus.Frequency;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.Counts;
import org.solrclir.internal.corpus.Matches;
import org.solrclir.internal.corpus.PairCounts;
import org.solrclir.internal.corpus.WordPattern;

/**
 * The corpus of a dry run. It answers from what has been fetched, guesses the rest, and records the
 * questions that it had to guess at.
 */
final class GuessingCorpus implements Corpus {
  private final Corpus analyzers;
  private final Fetched fetched;
  private final Counts totals;
  private final boolean present;
  private final Set<String> uncounted = new LinkedHashSet<>();
  private List<WordPattern> unmatched = List.of();
  private List<String> paired = List.of();

  /**
   * A corpus for one dry run.
   *
   * @param totals the size and the amount of Chinese to report
   * @param present whether an expression that has not been counted is in every document, or in none
   */
  GuessingCorpus(Corpus analyzers, Fetched fetched, Counts totals, boolean present) {
    this.analyzers = analyzers;
    this.fetched = fetched;
    this.totals = totals;
    this.present = present;
  }

  Set<String> uncounted() {
    return uncounted;
  }

  List<WordPattern> unmatched() {
    return unmatched;
  }

  List<String> paired() {
    return paired;
  }

  @Override
  public String form(String expression) {
    return analyzers.form(expression);
  }

  @Override
  public Counts count(Collection<String> expressions) {
    Map<String, Frequency> frequencies = fetched.frequencies(expressions);
    for (String text : fetched.uncounted(expressions)) {
      uncounted.add(text);
      if (present) {
        frequencies.put(text, totals.size());
      }
    }
    return totals.with(frequencies);
  }

  @Override
  public List<Matches> match(List<WordPattern> patterns) {
    Optional<List<Matches>> known = fetched.matches(patterns);
    if (known.isEmpty()) {
      unmatched = patterns;
    }
    return known.orElseGet(() -> patterns.stream().map(pattern -> Matches.NONE).toList());
  }

  @Override
  public PairCounts countPairs(List<String> expressions, int window) {
    paired = expressions;
    return PairCounts.NONE;
  }

  @Override
  public List<Long> countDocuments(List<String> expressions) {
    return expressions.stream().map(text -> 0L).toList();
  }

  @Override
  public Map<String, Long> countTriples(List<String> keys) {
    return Map.of();
  }
}
