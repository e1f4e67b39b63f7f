package org.solrclir.internal.corpus;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.github.benmanes.caffeine.cache.Weigher;
import org.apache.lucene.analysis.Analyzer;

/**
 * Remembers what analyzers made of texts. An analyzer's entries go when it is no longer referred
 * to, as after its core has closed, so neither keys nor values may refer to it.
 */
public final class AnalyzerCache<K, V> {
  static final int MAX_ANALYZERS = 16;

  private final LoadingCache<Analyzer, Cache<K, V>> byAnalyzer;

  /**
   * An empty cache.
   *
   * @param maxBytes roughly the most heap that one analyzer's entries may take
   */
  public AnalyzerCache(long maxBytes, Weigher<K, V> bytesOf) {
    byAnalyzer =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .weakKeys()
            .maximumSize(MAX_ANALYZERS)
            .build(
                analyzer ->
                    Caffeine.newBuilder()
                        .executor(Runnable::run)
                        .maximumWeight(maxBytes)
                        .weigher(bytesOf)
                        .build());
  }

  /** One analyzer's entries. */
  public Cache<K, V> of(Analyzer analyzer) {
    return byAnalyzer.get(analyzer);
  }

  /** Roughly the heap that all entries take. */
  public long bytes() {
    byAnalyzer.cleanUp();
    return byAnalyzer.asMap().values().stream().mapToLong(CorpusCaches::weight).sum();
  }
}
