package org.solrclir.internal.scoring;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;

/**
 * The norms of fields, a byte for each document of a segment, which is all that BM25 reads of one.
 * An array is several times faster to read than the index is. The arrays of all indexes share a
 * sixteenth of the heap, and go when their segment closes.
 */
public final class Norms {
  private static final long MAX_BYTES = Runtime.getRuntime().maxMemory() / 16;

  private record Key(IndexReader.CacheKey segment, String field) {}

  private static final Set<IndexReader.CacheKey> WATCHED = ConcurrentHashMap.newKeySet();
  private static final Cache<Key, byte[]> ARRAYS =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MAX_BYTES)
          .weigher((Key key, byte[] norms) -> norms.length)
          .build();

  private Norms() {}

  /** The bytes that are held. */
  public static long bytesUsed() {
    return ARRAYS.policy().eviction().orElseThrow().weightedSize().orElseThrow();
  }

  /** A field's norms, or null if there is no room for them: they are then read from the index. */
  static byte[] of(LeafReaderContext segment, String field) throws IOException {
    LeafReader reader = segment.reader();
    IndexReader.CacheHelper core = reader.getCoreCacheHelper();
    if (core == null) {
      return null;
    }
    Key key = new Key(core.getKey(), field);
    byte[] norms = ARRAYS.getIfPresent(key);
    // Evicting would have a large index read all its norms again for every query.
    if (norms == null && bytesUsed() + reader.maxDoc() <= MAX_BYTES) {
      norms = read(reader, field);
      ARRAYS.put(key, norms);
      if (WATCHED.add(core.getKey())) {
        core.addClosedListener(Norms::forget);
      }
    }
    return norms;
  }

  private static byte[] read(LeafReader reader, String field) throws IOException {
    byte[] norms = new byte[reader.maxDoc()];
    Arrays.fill(norms, (byte) 1);
    NumericDocValues values = reader.getNormValues(field);
    while (values != null && values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      norms[values.docID()] = (byte) values.longValue();
    }
    return norms;
  }

  private static void forget(IndexReader.CacheKey segment) {
    WATCHED.remove(segment);
    ARRAYS.asMap().keySet().removeIf(key -> key.segment() == segment);
  }
}
