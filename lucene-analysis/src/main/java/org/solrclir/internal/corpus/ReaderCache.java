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
public final class ReaderCache<K, V> {
  private static final int ENTRY_OVERHEAD = 160;

  private record Key<K>(IndexReader.CacheKey reader, K key) {}

  private final long maxBytes;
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
  public ReaderCache(long maxBytes, ToIntFunction<V> bytesOf) {
    this.maxBytes = maxBytes;
    entries =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(maxBytes)
            .weigher((Key<K> key, V value) -> ENTRY_OVERHEAD + bytesOf.applyAsInt(value))
            .build();
  }

  /** The value for a key in a segment or an index, loaded if it is not remembered. */
  V get(IndexReader.CacheHelper reader, K key, Loader<V> loader) throws IOException {
    V value = find(reader, key);
    if (value == null) {
      value = loader.load();
      put(reader, key, value);
    }
    return value;
  }

  /** The value for a key, or null if it is not remembered. */
  public V find(IndexReader.CacheHelper reader, K key) {
    return reader == null ? null : entries.getIfPresent(new Key<>(reader.getKey(), key));
  }

  /** Remembers a value, unless the reader cannot be cached on. */
  public void put(IndexReader.CacheHelper reader, K key, V value) {
    if (reader != null) {
      if (watched.add(reader.getKey())) {
        reader.addClosedListener(this::forget);
      }
      entries.put(new Key<>(reader.getKey(), key), value);
    }
  }

  private void forget(IndexReader.CacheKey reader) {
    watched.remove(reader);
    entries.asMap().keySet().removeIf(key -> key.reader == reader);
  }

  /** Roughly the heap that the entries take. */
  public long bytes() {
    return CorpusCaches.weight(entries);
  }

  /** Whether a value of so many bytes can be remembered without evicting another. */
  public boolean hasRoomFor(int valueBytes) {
    return bytes() + ENTRY_OVERHEAD + valueBytes <= maxBytes;
  }

  /** The number of entries. */
  long size() {
    entries.cleanUp();
    return entries.estimatedSize();
  }
}
