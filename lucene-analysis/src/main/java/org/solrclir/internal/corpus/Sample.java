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
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;

/**
 * The documents in which positions are read: those of the largest segments, up to a fixed number. A
 * common term is read only until it has been seen often enough. Both bounds hold however large the
 * index is, and neither is reached in a small one, whose counts are exact.
 */
final class Sample {
  static final int MAX_DOCUMENTS = 100_000;
  static final int MAX_OCCURRENCES = 2048;

  /** A term in the documents of a segment that come before a limit. */
  private record Key(Term term, int limit) {}

  static final ReaderCache<Key, Occurrences> CACHE =
      new ReaderCache<>(32 << 20, found -> Long.BYTES * found.places().length);

  private final List<LeafReaderContext> segments = new ArrayList<>();
  private final Map<Term, Occurrences> known = new HashMap<>();
  private final Map<String, PostingsEnum> reusable = new HashMap<>();
  private final int size;
  private final TermCounter terms;

  Sample(IndexReader reader, TermCounter terms) {
    this.terms = terms;
    int total = 0;
    List<LeafReaderContext> largestFirst = new ArrayList<>(reader.leaves());
    largestFirst.sort(Comparator.comparingInt(segment -> -segment.reader().maxDoc()));
    for (LeafReaderContext segment : largestFirst) {
      if (total < MAX_DOCUMENTS) {
        segments.add(segment);
        total += segment.reader().maxDoc();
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

  /** Whether a term is in any of the sampled documents. */
  boolean has(Term term) throws IOException {
    return find(term).places().length > 0;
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
    for (LeafReaderContext context : segments) {
      LeafReader segment = context.reader();
      int limit = Math.min(segment.maxDoc(), size - base);
      Occurrences own =
          CACHE.get(
              segment.getCoreCacheHelper(), new Key(term, limit), () -> read(context, term, limit));
      int horizon = own.horizon();
      if (base == 0 && horizon < segment.maxDoc() && !segment.hasDeletions()) {
        return own;
      }
      Bits live = segment.getLiveDocs();
      int previous = -1;
      places.ensureCapacity(places.size() + own.places().length);
      for (long place : own.places()) {
        int document = Occurrences.document(place);
        if (document != previous && places.size() >= MAX_OCCURRENCES) {
          horizon = document;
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

  private Occurrences read(LeafReaderContext segment, Term term, int limit) throws IOException {
    TermsEnum dictionary = terms.dictionary(segment, term.field());
    if (!dictionary.seekExact(term.bytes())) {
      return new Occurrences(new long[0], limit);
    }
    LongList places =
        new LongArrayList((int) Math.min(dictionary.totalTermFreq(), MAX_OCCURRENCES));
    boolean positional = segment.reader().terms(term.field()).hasPositions();
    PostingsEnum postings = dictionary.postings(reusable.get(term.field()), PostingsEnum.POSITIONS);
    reusable.put(term.field(), postings);
    int document = postings.nextDoc();
    for (; document < limit && places.size() < MAX_OCCURRENCES; document = postings.nextDoc()) {
      if (!positional) {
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
    return new Occurrences(places.toLongArray(), Math.min(document, limit));
  }
}
