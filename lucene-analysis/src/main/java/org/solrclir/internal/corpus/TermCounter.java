package org.solrclir.internal.corpus;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.solrclir.corpus.Frequency;

/**
 * Reads the frequencies of single terms from the term dictionaries, leaving deleted documents out.
 */
final class TermCounter {
  /** A term in more documents of a segment than this is assumed to have its share of deletions. */
  private static final int MAX_RECOUNTED = 128;

  /**
   * A term's counts in some segments.
   *
   * @param stored each segment's documents and occurrences, deleted ones included
   * @param live their sum without the deleted ones
   */
  private record Counted(Segments segments, long[] stored, Frequency live) {}

  static final ReaderCache<Term, Counted> CACHE =
      new ReaderCache<>(32 << 20, counted -> 96 + Long.BYTES * counted.stored.length);
  private static final ReaderCache<String, Long> CHINESE = new ReaderCache<>(1 << 20, n -> 16);

  private static final int MAX_CHINESE_TERMS = 2000;
  private static final BytesRef FIRST_CHINESE = new BytesRef("\u4E00");
  private static final BytesRef PAST_CHINESE = new BytesRef("\uA000");

  private final List<LeafReaderContext> segments;
  private final Map<String, TermsEnum[]> dictionaries = new HashMap<>();
  private final Map<String, TermFilter[]> filters = new HashMap<>();
  private final Map<Term, Frequency> counted = new HashMap<>();
  private final IndexReader reader;
  private final IndexReader.CacheHelper largest;
  private Segments current;

  TermCounter(IndexReader reader) {
    this.reader = reader;
    segments = reader.leaves();
    largest = Segments.largest(reader);
  }

  /** The segments that are counted in. */
  Segments segments() throws IOException {
    if (current == null) {
      current = Segments.of(reader);
    }
    return current;
  }

  Frequency count(Term term) throws IOException {
    Frequency frequency = counted.get(term);
    if (frequency == null) {
      frequency = cachedOrCounted(term);
      counted.put(term, frequency);
    }
    return frequency;
  }

  private Frequency cachedOrCounted(Term term) throws IOException {
    Counted known = CACHE.find(largest, term);
    if (known == null || known.segments != segments()) {
      known = recount(term, known);
      // The filters answer for an absent term nearly as fast as the cache would.
      if (known.live.documents() > 0) {
        CACHE.put(largest, term, known);
      }
    }
    return known.live;
  }

  /** Seeks the term in the segments that an earlier count, which may be null, did not have. */
  private Counted recount(Term term, Counted earlier) throws IOException {
    long hash = TermFilter.hash(term.bytes());
    TermFilter[] filters = filters(term.field());
    long[] stored = new long[2 * segments.size()];
    Frequency live = Frequency.ZERO;
    for (LeafReaderContext segment : segments) {
      int at = 2 * segment.ord;
      int before = earlier == null ? -1 : earlier.segments.ordinalOf(segment);
      if (before >= 0) {
        System.arraycopy(earlier.stored, 2 * before, stored, at, 2);
      } else if (filters[segment.ord].mayHave(hash)) {
        TermsEnum terms = dictionary(segment, term.field());
        if (terms.seekExact(term.bytes())) {
          stored[at] = terms.docFreq();
          stored[at + 1] = terms.totalTermFreq();
        }
      }
      if (stored[at] > 0) {
        live = live.plus(live(segment.reader(), term, new Frequency(stored[at], stored[at + 1])));
      }
    }
    return new Counted(segments(), stored, live);
  }

  private TermFilter[] filters(String field) throws IOException {
    TermFilter[] all = filters.get(field);
    if (all == null) {
      all = new TermFilter[segments.size()];
      for (LeafReaderContext segment : segments) {
        all[segment.ord] = TermFilter.of(segment.reader(), field);
      }
      filters.put(field, all);
    }
    return all;
  }

  private static Frequency live(LeafReader segment, Term term, Frequency all) throws IOException {
    if (!segment.hasDeletions()) {
      return all;
    }
    if (all.documents() > MAX_RECOUNTED) {
      return new Frequency(live(segment, all.documents()), live(segment, all.occurrences()));
    }
    Frequency live = Frequency.ZERO;
    PostingsEnum postings = segment.postings(term);
    while (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if (segment.getLiveDocs().get(postings.docID())) {
        live = live.plus(new Frequency(1, postings.freq()));
      }
    }
    return live;
  }

  TermsEnum dictionary(LeafReaderContext segment, String field) throws IOException {
    TermsEnum[] all = dictionaries.computeIfAbsent(field, name -> new TermsEnum[segments.size()]);
    if (all[segment.ord] == null) {
      all[segment.ord] = Terms.getTerms(segment.reader(), field).iterator();
    }
    return all[segment.ord];
  }

  /** The postings of a field's first Chinese terms, among which are common ones. */
  long chinese(String field) throws IOException {
    long total = 0;
    for (LeafReaderContext segment : segments) {
      total +=
          CHINESE.get(
              segment.reader().getCoreCacheHelper(),
              field,
              () -> chinese(dictionary(segment, field)));
    }
    return total;
  }

  private static long chinese(TermsEnum terms) throws IOException {
    long total = 0;
    BytesRef term = terms.seekCeil(FIRST_CHINESE) == TermsEnum.SeekStatus.END ? null : terms.term();
    for (int left = MAX_CHINESE_TERMS;
        left > 0 && term != null && term.compareTo(PAST_CHINESE) < 0;
        left--) {
      total += terms.docFreq();
      term = terms.next();
    }
    return total;
  }

  /** The number of tokens in a field. */
  long tokens(String field) throws IOException {
    long tokens = 0;
    for (LeafReaderContext segment : segments) {
      tokens += live(segment.reader(), segment.reader().getSumTotalTermFreq(field));
    }
    return tokens;
  }

  private static long live(LeafReader segment, long count) {
    return (long) Math.ceil((double) count * segment.numDocs() / segment.maxDoc());
  }
}
