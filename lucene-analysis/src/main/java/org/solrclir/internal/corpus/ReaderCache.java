package org.solrclir.internal.corpus;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.apache.lucene.index.IndexReader;

/**
 * Remembers what was read from an index or its segments. An entry goes when its reader closes, or
 * when the cache is full. Segments outlive commits, and so do their entries.
 */
final class ReaderCache<K, V> {
  private static final int ENTRY_OVERHEAD = 160;

  private record Key<K>(IndexReader.CacheKey reader, K key) {}

  private final Cache<Key<K>, V> entries;
  private final Set<IndexReader.CacheKey> watched = ConcurrentHashMap.newKeySet();

  /** Reads what is not remembered. */
  @FunctionalInterface
  interface Loader<V> {
    V load() throws IOException;
  }

  /**
   * An empty cache.
   *
   * @param maxBytes roughly the most heap that it may take
   */
  ReaderCache(long maxBytes, ToIntFunction<V> bytesOf) {
    entries =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(maxBytes)
            .weigher((Key<K> key, V value) -> ENTRY_OVERHEAD + bytesOf.applyAsInt(value))
            .build();
  }

  /** The value for a key in a segment or an index, loaded if it is not remembered. */
  V get(IndexReader.CacheHelper reader, K key, Loader<V> loader) throws IOException {

    if (reader == null) {
      return loader.load();
    }
    Key<K> fullKey = new Key<>(reader.getKey(), key);
    V value = entries.getIfPresent(fullKey);
    if (value == null) {
      value = loader.load();
      if (watched.add(reader.getKey())) {
        reader.addClosedListener(this::forget);
      }
      entries.put(fullKey, value);
    }
    return value;
  }

  private void forget(IndexReader.CacheKey reader) {
    watched.remove(reader);
    entries.asMap().keySet().removeIf(key -> key.reader == reader);
  }

  void clear() {
    entries.invalidateAll();
  }

  /** The number of entries. */
  long size() {
    entries.cleanUp();
    return entries.estimatedSize();
  }
}
