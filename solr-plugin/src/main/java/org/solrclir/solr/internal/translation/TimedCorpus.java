package org.solrclir.solr.internal.translation;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.solrclir.corpus.Frequency;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.Counts;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.internal.corpus.Matches;
import org.solrclir.internal.corpus.PairCounts;
import org.solrclir.internal.corpus.WordPattern;

/** Skips calls to a corpus as a request's time runs out. It serves one attempt to translate. */
final class TimedCorpus implements Corpus {
  /** How many expressions a local index counts between two looks at the clock. */
  private static final int SLICE = 32;

  /**
   * Thrown when there is no time for counts. Empty ones would make every word seem absent. It is
   * unchecked because {@code Statistics} also counts in methods that declare no exception.
   */
  static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Corpus corpus;
  private final BooleanSupplier hasTime;
  private final BooleanSupplier isOverdue;
  private boolean skipped;

  /**
   * Watches the calls to a corpus.
   *
   * @param hasTime whether there is time for the costly calls
   * @param isOverdue whether there is none even for counts
   */
  TimedCorpus(Corpus corpus, BooleanSupplier hasTime, BooleanSupplier isOverdue) {
    this.corpus = corpus;
    this.hasTime = hasTime;
    this.isOverdue = isOverdue;
  }

  boolean hasSkipped() {
    return skipped;
  }

  @Override
  public String form(String expression) {
    return corpus.form(expression);
  }

  /** Shards are asked for all at once, since each slice would be a round trip. */
  @Override
  public Counts count(Collection<String> expressions) throws IOException {
    if (expressions.size() <= SLICE || !(corpus instanceof IndexCorpus)) {
      return countInTime(expressions);
    }
    List<String> all = List.copyOf(expressions);
    Map<String, Frequency> frequencies = new HashMap<>();
    Counts counts = Counts.NONE;
    for (int from = 0; from < all.size(); from += SLICE) {
      counts = countInTime(all.subList(from, Math.min(all.size(), from + SLICE)));
      frequencies.putAll(counts.frequencies());
    }
    return counts.with(frequencies);
  }

  private Counts countInTime(Collection<String> expressions) throws IOException {
    if (isOverdue.getAsBoolean()) {
      throw new OutOfTime();
    }
    return corpus.count(expressions);
  }

  @Override
  public List<Long> countDocuments(List<String> expressions) throws IOException {
    return ifThereIsTime().countDocuments(expressions);
  }

  @Override
  public PairCounts countPairs(List<String> expressions, int window) throws IOException {
    return ifThereIsTime().countPairs(expressions, window);
  }

  @Override
  public List<Matches> match(List<WordPattern> patterns) throws IOException {
    return ifThereIsTime().match(patterns);
  }

  @Override
  public Map<String, Long> countTriples(List<String> keys) throws IOException {
    return ifThereIsTime().countTriples(keys);
  }

  private Corpus ifThereIsTime() {
    skipped |= !hasTime.getAsBoolean();
    return skipped ? Corpus.NONE : corpus;
  }
}
