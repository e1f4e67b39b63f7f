package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.util.FixedBitSet;

/**
 * A run of documents that moves through a segment, with what has been read of each source there.
 * Sources are opened when they are first needed, and each is read at most once in a window.
 */
final class Window {

  static final int SIZE = 8192;

  /** Windows start small, since nearly every hit competes until a threshold is known. */
  private static final int FIRST_SIZE = 512;

  private final Plan plan;
  private final SegmentFields fields;
  private final Postings[] postings;
  private final Map<LazyWeight, Scorer> phrases = new HashMap<>();
  private Scratch scratch;
  private boolean supposesPhrases;
  private boolean hasSupposed;
  private int base;
  private int end;

  /** An empty window at the start of a segment. */
  Window(Plan plan, LeafReaderContext segment) {
    this.plan = plan;
    fields = new SegmentFields(segment);
    postings = new Postings[plan.sources().size()];
  }

  /** The first marked offset from {@code from} on; at least {@link #SIZE} if there is none. */
  static int next(FixedBitSet marks, int from) {
    return from < SIZE ? marks.nextSetBit(from) : SIZE;
  }

  /**
   * Moves on to start at the next document, from {@code target} on, that any of some sources has.
   *
   * @return false if there is none
   */
  boolean moveTo(int target, Cover sources) throws IOException {
    int first = DocIdSetIterator.NO_MORE_DOCS;
    int from = Math.max(target, end);
    if (from < fields.segment().reader().maxDoc()) {
      for (Source source : sources.sources()) {
        first = Math.min(first, postings(source).advance(from));
      }
    }
    if (first == DocIdSetIterator.NO_MORE_DOCS) {
      return false;
    }
    base = first;
    end = base + Math.min(SIZE, Math.max(FIRST_SIZE, fields.segment().docBase + base));
    return true;
  }

  int base() {
    return base;
  }

  int end() {
    return end;
  }

  Postings postings(Source source) throws IOException {
    if (postings[source.index()] == null) {
      postings[source.index()] = source.open(fields, plan.scores(source));
    }
    return postings[source.index()];
  }

  /** How many documents of a source it holds. */
  int count(Source source) {
    Postings docs = postings[source.index()];
    return docs == null ? 0 : docs.countIn(base);
  }

  boolean isRead(Source source) {
    Postings docs = postings[source.index()];
    return docs != null && docs.isRead(base, end);
  }

  boolean isBounded(Source source) {
    Postings docs = postings[source.index()];
    return docs != null && docs.isBounded(base, end);
  }

  /** Reads some sources in full, and marks their documents. */
  void readAll(Cover sources, FixedBitSet marks) throws IOException {
    for (Source source : sources.sources()) {
      if (!isRead(source)) {
        postings(source).readAll(base, end);
      }
      if (count(source) > 0) {
        postings(source).mark(marks);
      }
    }
  }

  /** Leaves a source holding only the wanted documents, which it reads if it has not yet. */
  void readOnly(Source source, Offsets wanted) throws IOException {
    if (!isRead(source)) {
      postings(source).readWanted(base, wanted);
    } else if (count(source) > 0) {
      postings(source).retain(wanted);
    }
  }

  /** The working memory that is lent to it while it is evaluated. */
  Scratch scratch() {
    return scratch;
  }

  void lend(Scratch memory) {
    scratch = memory;
  }

  /**
   * Has phrases give their bound for their score wherever their terms are, or stops that.
   *
   * @return whether one has done so since the last call
   */
  boolean supposePhrases(boolean suppose) {
    boolean had = hasSupposed;
    supposesPhrases = suppose;
    hasSupposed = false;
    return had;
  }

  /** Whether a phrase that is about to be scored is to give its bound. */
  boolean supposesPhrase() {
    hasSupposed = supposesPhrases;
    return supposesPhrases;
  }

  /** A scorer of a phrase that has not yet reached a document with all its terms. */
  Scorer scorerBefore(LazyWeight phrase, int doc) throws IOException {
    Scorer scorer = phrases.get(phrase);
    // A phrase inside a conjunction is matched first, and then gone through again for its scores.
    if (scorer == null || scorer.docID() >= doc) {
      scorer = phrase.get().scorer(fields.segment());
      phrases.put(phrase, scorer);
    }
    return scorer;
  }
}
