package org.solrclir.corpus;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;

/**
 * Remembers what was read from index segments. Segments do not change, so an entry stays right
 * across commits; it goes when its segment closes, or when the cache is full.
 */
public final class SegmentCache<K, V> {
  private static final int ENTRY_OVERHEAD = 160;

  private record Key<K>(IndexReader.CacheKey segment, K key) {}

  private final Cache<Key<K>, V> entries;
  private final Set<IndexReader.CacheKey> watched = ConcurrentHashMap.newKeySet();

  /** Reads what is not remembered. */
  @FunctionalInterface
  public interface Loader<V> {
    V load() throws IOException;
  }

  /**
   * An empty cache.
   *
   * @param maxBytes roughly the most heap that it may take
   */
  public SegmentCache(long maxBytes, ToIntFunction<V> bytesOf) {
    entries =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(maxBytes)
            .weigher((Key<K> key, V value) -> ENTRY_OVERHEAD + bytesOf.applyAsInt(value))
            .build();
  }

  /** The value for a key in a segment, loaded if it is not remembered. */
  public V get(LeafReader segment, K key, Loader<V> loader) throws IOException {
    IndexReader.CacheHelper core = segment.getCoreCacheHelper();
    if (core == null) {
      return loader.load();
    }
    Key<K> fullKey = new Key<>(core.getKey(), key);
    V value = entries.getIfPresent(fullKey);
    if (value == null) {
      value = loader.load();
      if (watched.add(core.getKey())) {
        core.addClosedListener(this::forget);
      }
      entries.put(fullKey, value);
    }
    return value;
  }

  private void forget(IndexReader.CacheKey segment) {
    watched.remove(segment);
    entries.asMap().keySet().removeIf(key -> key.segment == segment);
  }

  /** The number of entries. */
  public long size() {
    entries.cleanUp();
    return entries.estimatedSize();
  }
}
