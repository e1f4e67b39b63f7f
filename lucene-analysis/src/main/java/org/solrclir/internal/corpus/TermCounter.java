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

  private static final ReaderCache<Term, Frequency> CACHE = new ReaderCache<>(16 << 20, f -> 32);
  private static final ReaderCache<String, Long> CHINESE = new ReaderCache<>(1 << 20, n -> 16);

  private static final int MAX_CHINESE_TERMS = 2000;
  private static final BytesRef FIRST_CHINESE = new BytesRef("\u4E00");
  private static final BytesRef PAST_CHINESE = new BytesRef("\uA000");

  private final List<LeafReaderContext> segments;
  private final Map<String, TermsEnum[]> dictionaries = new HashMap<>();
  private final IndexReader.CacheHelper index;

  TermCounter(IndexReader reader) {
    segments = reader.leaves();
    index = reader.getReaderCacheHelper();
  }

  Frequency count(Term term) throws IOException {
    return CACHE.get(
        index,
        term,
        () -> {
          Frequency total = Frequency.ZERO;
          for (LeafReaderContext segment : segments) {
            total = total.plus(count(segment, term));
          }
          return total;
        });
  }

  private Frequency count(LeafReaderContext context, Term term) throws IOException {
    LeafReader segment = context.reader();
    TermsEnum terms = dictionary(context, term.field());
    Frequency all =
        terms.seekExact(term.bytes())
            ? new Frequency(terms.docFreq(), terms.totalTermFreq())
            : Frequency.ZERO;
    if (all.documents() == 0 || !segment.hasDeletions()) {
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
