package org.solrclir.solr.internal.prefetch;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.Counts;
import org.solrclir.internal.corpus.Matches;
import org.solrclir.internal.corpus.PairCounts;
import org.solrclir.internal.corpus.WordPattern;

/** A corpus whose every call is a round trip, and which can add a second question to a count. */
public interface RemoteCorpus extends Corpus {
  /** The most expressions that one round trip counts. */
  int MAX_EXPRESSIONS = 20_000;

  /**
   * The answers of one round trip.
   *
   * @param extra the second answer; empty if a shard runs a release that ignores such questions
   */
  record Answers<T>(Counts counts, Optional<T> extra) {}

  /** {@link #count} and {@link #match} together. */
  Answers<List<Matches>> countAndMatch(List<String> expressions, List<WordPattern> patterns)
      throws IOException;

  /** {@link #count} and {@link #countPairs} together. */
  Answers<PairCounts> countAndPair(List<String> expressions, List<String> paired, int window)
      throws IOException;
}
