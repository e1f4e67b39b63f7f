package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.solrclir.internal.corpus.ReaderCache;

/**
 * The norms of fields, a byte for each document of a segment, which is all that BM25 reads of one.
 * An array is several times faster to read than the index is. The arrays of all indexes share a
 * sixteenth of the heap, and go when their segment closes.
 */
public final class Norms {
  private static final ReaderCache<String, byte[]> ARRAYS =
      new ReaderCache<>(Runtime.getRuntime().maxMemory() / 16, norms -> norms.length);

  private Norms() {}

  /** The bytes that are held. */
  public static long bytesUsed() {
    return ARRAYS.bytes();
  }

  /** A field's norms, or null if there is no room for them: they are then read from the index. */
  static byte[] of(LeafReaderContext segment, String field) throws IOException {
    LeafReader reader = segment.reader();
    IndexReader.CacheHelper core = reader.getCoreCacheHelper();
    if (core == null) {
      return null;
    }
    byte[] norms = ARRAYS.find(core, field);
    // Evicting would have a large index read all its norms again for every query.
    if (norms == null && ARRAYS.hasRoomFor(reader.maxDoc())) {
      norms = read(reader, field);
      ARRAYS.put(core, field, norms);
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
}
