package org.solrclir.corpus;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What one translation has learned of a corpus, so that nothing is asked twice. Not shared. */
public final class Statistics {
  private final Corpus corpus;
  private final Map<String, Frequency> frequencies = new HashMap<>();
  private Frequency size;

  /** Statistics that know nothing yet. */
  public Statistics(Corpus corpus) {
    this.corpus = corpus;
  }

  /** See {@link Corpus#form}. */
  public String form(String expression) {
    return corpus.form(expression);
  }

  /** Fetches, in one call, the frequencies of those expressions that are not known yet. */
  public void fetch(Collection<String> expressions) throws IOException {
    List<String> missing =
        expressions.stream().filter(text -> !frequencies.containsKey(text)).distinct().toList();
    if (size == null || !missing.isEmpty()) {
      Counts counts = corpus.count(missing);
      size = counts.size();
      missing.forEach(
          text -> frequencies.put(text, counts.frequencies().getOrDefault(text, Frequency.ZERO)));
    }
  }

  /** The frequency of an expression that has been {@linkplain #fetch fetched}. */
  public Frequency frequency(String expression) {
    return Objects.requireNonNull(frequencies.get(expression), expression);
  }

  /** Whether an expression that has been {@linkplain #fetch fetched} occurs. */
  public boolean has(String expression) {
    return frequency(expression).documents() > 0;
  }

  /** The corpus's documents and tokens, known after the first {@link #fetch}. */
  public Frequency size() {
    return size;
  }

  /** How the expressions are associated within {@code window} words. */
  public Associations associations(Collection<String> expressions, int window) throws IOException {
    fetch(expressions);
    List<String> present =
        expressions.stream()
            .distinct()
            .filter(this::has)
            .limit(PairCounts.MAX_EXPRESSIONS)
            .toList();
    PairCounts counts = present.size() < 2 ? PairCounts.NONE : corpus.countPairs(present, window);
    return new Associations(this, counts, window);
  }

  /** See {@link Corpus#countTriples}. */
  public Map<String, Long> countTriples(List<String> keys) throws IOException {
    return keys.isEmpty() ? Map.of() : corpus.countTriples(keys);
  }

  /** See {@link Corpus#match}. */
  public List<Matches> match(List<WordPattern> patterns) throws IOException {
    return corpus.match(patterns);
  }
}
