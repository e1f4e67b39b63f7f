package org.solrclir.internal.corpus;

import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * A Bloom filter of one field's terms in one segment. Most guessed translations are in no document,
 * and it says so without a seek. A term's bits lie in one word, so that a test is one read.
 */
final class TermFilter {
  /** A larger dictionary has no filter, since a query would have to wait for it to be read. */
  static final int MAX_TERMS = 1 << 18;

  private static final int TERMS_IN_A_WORD = 5;
  private static final TermFilter ANY_TERM = new TermFilter(new long[] {-1});

  static final ReaderCache<String, TermFilter> CACHE =
      new ReaderCache<>(32 << 20, filter -> Long.BYTES * filter.words.length);

  private final long[] words;

  private TermFilter(long[] words) {
    this.words = words;
  }

  static TermFilter of(LeafReader segment, String field) throws IOException {
    return segment.getCoreCacheHelper() == null
        ? ANY_TERM
        : CACHE.get(
            segment.getCoreCacheHelper(), field, () -> read(Terms.getTerms(segment, field)));
  }

  private static TermFilter read(Terms terms) throws IOException {
    if (terms.size() < 0 || terms.size() > MAX_TERMS) {
      return ANY_TERM;
    }
    TermFilter filter = new TermFilter(new long[1 + (int) terms.size() / TERMS_IN_A_WORD]);
    TermsEnum dictionary = terms.iterator();
    for (BytesRef term = dictionary.next(); term != null; term = dictionary.next()) {
      long hash = hash(term);
      filter.words[filter.word(hash)] |= bits(hash);
    }
    return filter;
  }

  static long hash(BytesRef term) {
    return StringHelper.murmurhash3_x86_32(term, 0) * 0x9E3779B97F4A7C15L;
  }

  /** False if the segment surely lacks the term with this {@link #hash}. */
  boolean mayHave(long hash) {
    return (words[word(hash)] & bits(hash)) == bits(hash);
  }

  private int word(long hash) {
    return (int) ((hash >>> 32) * words.length >>> 32);
  }

  /** Four bits. A shift takes only the low six bits of its distance. */
  private static long bits(long hash) {
    return 1L << hash | 1L << (hash >>> 6) | 1L << (hash >>> 12) | 1L << (hash >>> 18);
  }
}
