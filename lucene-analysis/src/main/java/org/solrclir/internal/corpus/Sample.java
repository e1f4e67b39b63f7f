package org.solrclir.internal.corpus;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;

/**
 * The documents in which positions are read: those of the largest segments, up to a fixed number. A
 * common term is read only until it has been seen often enough. Both bounds hold however large the
 * index is, and neither is reached in a small one, whose counts are exact.
 */
final class Sample {
  static final int MAX_DOCUMENTS = 100_000;
  static final int MAX_OCCURRENCES = 2048;

  private static final ReaderCache<Term, Occurrences> CACHE =
      new ReaderCache<>(32 << 20, found -> Long.BYTES * found.places().length);

  private final List<LeafReader> segments = new ArrayList<>();
  private final Map<Term, Occurrences> known = new HashMap<>();
  private final int size;

  Sample(IndexReader reader) {
    int total = 0;
    for (LeafReader segment :
        reader.leaves().stream()
            .map(LeafReaderContext::reader)
            .sorted(Comparator.comparingInt(LeafReader::maxDoc).reversed())
            .toList()) {
      if (total < MAX_DOCUMENTS) {
        segments.add(segment);
        total += segment.maxDoc();
      }
    }
    size = Math.min(total, MAX_DOCUMENTS);
  }

  /** The number of documents, deleted ones included. */
  int size() {
    return size;
  }

  /**
   * Where the expression occurs; in a field without positions, the documents with all its terms.
   */
  Occurrences find(Analysis expression, boolean positional) throws IOException {
    Occurrences found = find(expression.terms().get(0));
    for (int i = 1; i < expression.terms().size() && found.places().length > 0; i++) {
      found =
          found.followedBy(
              find(expression.terms().get(i)), positional ? expression.positions()[i] : 0);
    }
    return found;
  }

  private Occurrences find(Term term) throws IOException {
    Occurrences found = known.get(term);
    if (found == null) {
      found = gather(term);
      known.put(term, found);
    }
    return found;
  }

  private Occurrences gather(Term term) throws IOException {
    LongArrayList places = new LongArrayList();
    int base = 0;
    for (LeafReader segment : segments) {
      Occurrences own = CACHE.get(segment.getCoreCacheHelper(), term, () -> read(segment, term));
      int horizon = Math.min(own.horizon(), size - base);
      Bits live = segment.getLiveDocs();
      int previous = -1;
      places.ensureCapacity(places.size() + own.places().length);
      for (long place : own.places()) {
        int document = Occurrences.document(place);
        if (document >= horizon || (document != previous && places.size() >= MAX_OCCURRENCES)) {
          horizon = Math.min(horizon, document);
          break;
        }
        if (live == null || live.get(document)) {
          places.add(place + Occurrences.place(base, 0));
        }
        previous = document;
      }
      base += horizon;
      if (horizon < segment.maxDoc()) {
        break;
      }
    }
    return new Occurrences(places.toLongArray(), base);
  }

  private static Occurrences read(LeafReader segment, Term term) throws IOException {
    LongList places = new LongArrayList();
    Terms terms = segment.terms(term.field());
    PostingsEnum postings = segment.postings(term, PostingsEnum.POSITIONS);
    int document = postings == null ? DocIdSetIterator.NO_MORE_DOCS : postings.nextDoc();
    for (;
        document < MAX_DOCUMENTS && places.size() < MAX_OCCURRENCES;
        document = postings.nextDoc()) {
      if (!terms.hasPositions()) {
        places.add(Occurrences.place(document, 0));
        continue;
      }
      int previous = -1;
      for (int left = Math.min(postings.freq(), MAX_OCCURRENCES); left > 0; left--) {
        int position = postings.nextPosition();
        if (position != previous) {
          places.add(Occurrences.place(document, position));
        }
        previous = position;
      }
    }
    return new Occurrences(places.toLongArray(), Math.min(document, segment.maxDoc()));
  }
}
