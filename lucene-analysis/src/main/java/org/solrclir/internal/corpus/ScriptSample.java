package org.solrclir.internal.corpus;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.SmallFloat;

/**
 * What one field holds in each of a segment's {@linkplain #documents sampled documents}.
 *
 * @param chinese the occurrences of terms that begin with a Chinese character
 * @param latin those of terms that begin with a letter from a to z
 * @param lengths the length that BM25 reads from the norms, or 0
 */
record ScriptSample(int[] chinese, int[] latin, int[] lengths) {
  private static final int MAX_DOCUMENTS = 1024;

  /** In a larger segment, a term is read only if the sample should have it this many times. */
  private static final int LEAST_EXPECTED = 4;

  private static final ReaderCache<String, ScriptSample> CACHE =
      new ReaderCache<>(16 << 20, sample -> 3 * Integer.BYTES * sample.lengths.length);

  /**
   * All of a small segment's documents, or one from each equal stretch of a large one. The place in
   * the stretch varies, since pages and their translations are often indexed in turn.
   */
  static int[] documents(int maxDoc) {
    int[] documents = new int[Math.min(maxDoc, MAX_DOCUMENTS)];
    SplittableRandom random = new SplittableRandom(maxDoc);
    for (int i = 0; i < documents.length; i++) {
      long start = (long) i * maxDoc / documents.length;
      documents[i] = (int) random.nextLong(start, (i + 1L) * maxDoc / documents.length);
    }
    return documents;
  }

  static ScriptSample of(LeafReader segment, String field) throws IOException {
    return CACHE.get(segment.getCoreCacheHelper(), field, () -> read(segment, field));
  }

  private static ScriptSample read(LeafReader segment, String field) throws IOException {
    int[] documents = documents(segment.maxDoc());
    int[] lengths = new int[documents.length];
    NumericDocValues norms = segment.getNormValues(field);
    for (int i = 0; norms != null && i < documents.length; i++) {
      if (norms.advanceExact(documents[i])) {
        lengths[i] = SmallFloat.byte4ToInt((byte) norms.longValue());
      }
    }
    long leastFrequency =
        documents.length == segment.maxDoc()
            ? 1
            : (long) LEAST_EXPECTED * segment.maxDoc() / MAX_DOCUMENTS;
    TermsEnum terms = Terms.getTerms(segment, field).iterator();
    return new ScriptSample(
        occurrences(terms, '\u4E00', '\u9FFF', leastFrequency, documents),
        occurrences(terms, 'a', 'z', leastFrequency, documents),
        lengths);
  }

  /** How often each document has terms that begin with a character from first to last. */
  private static int[] occurrences(
      TermsEnum terms, char first, char last, long leastFrequency, int[] documents)
      throws IOException {
    int[] counts = new int[documents.length];
    if (terms.seekCeil(new BytesRef(Character.toString(first))) == TermsEnum.SeekStatus.END) {
      return counts;
    }
    BytesRef end = new BytesRef(Character.toString(last + 1));
    PostingsEnum postings = null;
    for (BytesRef term = terms.term();
        term != null && term.compareTo(end) < 0;
        term = terms.next()) {
      if (terms.docFreq() >= leastFrequency) {
        postings = terms.postings(postings, PostingsEnum.FREQS);
        add(postings, documents, counts);
      }
    }
    return counts;
  }

  private static void add(PostingsEnum postings, int[] documents, int[] counts) throws IOException {
    int next = 0;
    while (next < documents.length) {
      int doc =
          postings.docID() < documents[next] ? postings.advance(documents[next]) : postings.docID();
      int found = Arrays.binarySearch(documents, next, documents.length, doc);
      if (found >= 0) {
        counts[found] += postings.freq();
      }
      next = found >= 0 ? found + 1 : -found - 1;
    }
  }
}
