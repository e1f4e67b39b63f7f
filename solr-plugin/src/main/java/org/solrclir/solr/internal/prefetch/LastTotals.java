package org.solrclir.solr.internal.prefetch;

import java.util.Map;
import org.solrclir.corpus.Frequency;
import org.solrclir.internal.corpus.Counts;

/**
 * The size and the amount of Chinese that a core's shards last reported. Dry runs take it as their
 * guess at which way the next query is translated. No translation uses it, so it may be stale.
 */
public final class LastTotals {
  /** The first guess is a corpus with much Chinese, for which words of both languages translate. */
  private volatile Counts totals = new Counts(new Frequency(1000, 100_000), 1000, Map.of());

  Counts get() {
    return totals;
  }

  void set(Counts latest) {
    totals = latest;
  }
}
