package org.solrclir.internal.corpus;

import com.github.benmanes.caffeine.cache.Cache;
import java.util.Map;
import java.util.function.LongSupplier;

/** The sizes of the caches that all indexes of a process share. */
public final class CorpusCaches {
  private CorpusCaches() {}

  /** Roughly the heap that each cache takes, by its name. */
  public static Map<String, LongSupplier> bytes() {
    return Map.of(
        "analyses", FieldAnalyses.CACHE::bytes,
        "counts", () -> IndexCorpus.COUNTS.bytes() + TermCounter.CACHE.bytes(),
        "termFilters", TermFilter.CACHE::bytes,
        "positions", Sample.CACHE::bytes,
        "prefixes", TermTree.CACHE::bytes);
  }

  static long weight(Cache<?, ?> cache) {
    cache.cleanUp();
    return cache.policy().eviction().orElseThrow().weightedSize().orElseThrow();
  }
}
