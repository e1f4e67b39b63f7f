package org.solrclir.internal.corpus;

import java.io.IOException;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;

/**
 * Says which segments an index had when something was read from it, so that after a commit only the
 * new ones are read. A reader has one instance. It holds the segments' keys, not the segments.
 */
final class Segments {
  private static final ReaderCache<Boolean, Segments> OF_READERS =
      new ReaderCache<>(1 << 20, segments -> 32 * segments.ordinals.size());

  private final Map<IndexReader.CacheKey, Integer> ordinals = new IdentityHashMap<>();

  private Segments(IndexReader reader) {
    for (LeafReaderContext segment : reader.leaves()) {
      IndexReader.CacheHelper core = segment.reader().getCoreCacheHelper();
      if (core != null) {
        ordinals.put(core.getKey(), segment.ord);
      }
    }
  }

  static Segments of(IndexReader reader) throws IOException {
    return OF_READERS.get(reader.getReaderCacheHelper(), true, () -> new Segments(reader));
  }

  /**
   * The largest segment, under which what spans all segments is cached: it outlives most commits.
   *
   * @return null if there is none, or it cannot be cached on
   */
  static IndexReader.CacheHelper largest(IndexReader reader) {
    return reader.leaves().stream()
        .max(Comparator.comparingInt(segment -> segment.reader().maxDoc()))
        .map(segment -> segment.reader().getCoreCacheHelper())
        .orElse(null);
  }

  /** The place that a segment had among these, or -1 if it is new. */
  int ordinalOf(LeafReaderContext segment) {
    IndexReader.CacheHelper core = segment.reader().getCoreCacheHelper();
    return core == null ? -1 : ordinals.getOrDefault(core.getKey(), -1);
  }
}
