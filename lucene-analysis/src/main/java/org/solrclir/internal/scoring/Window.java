package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.util.FixedBitSet;

/**
 * A run of documents that moves through a segment. In each place it reads the leading sources in
 * full, and then the others only for the documents that can still match, or still compete.
 */
final class Window {
  static final int SIZE = 4096;

  private final Plan plan;
  private final LeafReaderContext segment;
  private final AtomicReference<Scratch> spare;
  private final Postings[] postings;
  private final Map<String, TermsEnum> dictionaries = new HashMap<>();
  private final Map<LazyWeight, Scorer> phrases = new HashMap<>();
  private final FixedBitSet hits = new FixedBitSet(SIZE);

  /** Each document's bound, from the sources that were read; after {@link #score}, its score. */
  private final float[] scores = new float[SIZE];

  private Scratch scratch;
  private Cover leaders;
  private float leadersThreshold;
  private int base = -SIZE;

  /** A window before the segment's first document, which borrows its working memory. */
  Window(Plan plan, LeafReaderContext segment, AtomicReference<Scratch> spare) {
    this.plan = plan;
    this.segment = segment;
    this.spare = spare;
    postings = new Postings[plan.sources().size()];
    leaders = plan.cover();
  }

  /** The first hit of this window from {@code target} on, or {@code NO_MORE_DOCS}. */
  int nextHit(int target) {
    int offset = (long) target - base >= SIZE ? SIZE : next(hits, Math.max(0, target - base));
    return offset < SIZE ? base + offset : DocIdSetIterator.NO_MORE_DOCS;
  }

  /**
   * The first marked offset from {@code from} on, which is at least {@link #SIZE} if there is none.
   */
  static int next(FixedBitSet marks, int from) {
    return from < SIZE ? marks.nextSetBit(from) : SIZE;
  }

  /**
   * Moves past this window to the next that may have hits from {@code target} on, and finds them.
   *
   * @param threshold a score below which hits may be left out
   * @return false at the end of the segment
   */
  boolean moveTo(int target, float threshold) throws IOException {
    if (threshold != leadersThreshold) {
      leadersThreshold = threshold;
      leaders = plan.leaders(threshold);
    }
    int first = DocIdSetIterator.NO_MORE_DOCS;
    int from = Math.max(target, base + SIZE);
    if (from < segment.reader().maxDoc()) {
      for (Source leader : leaders.sources()) {
        first = Math.min(first, open(leader).advance(from));
      }
    }
    hits.clear();
    if (first == DocIdSetIterator.NO_MORE_DOCS) {
      return false;
    }
    base = first;
    findHits(threshold);
    return true;
  }

  private void findHits(float threshold) throws IOException {
    borrowScratch();
    Arrays.fill(scores, 0);
    FixedBitSet possible = scratch.takeBits();
    for (Source leader : leaders.sources()) {
      open(leader).readAll(base, possible, scores);
    }
    if (threshold > 0) {
      keepCompeting(possible, threshold);
    }
    if (!possible.scanIsEmpty()) {
      read(plan.matchingSources(), possible);
      plan.matching().match(this, possible, hits);
      hits.and(possible);
    }
    scratch.giveBack(possible);
    spare.set(scratch);
  }

  /** Finishes the scores of the hits that may reach a threshold. The others' stay below it. */
  void score(float threshold) throws IOException {
    borrowScratch();
    FixedBitSet competing = scratch.takeCopy(hits);
    keepCompeting(competing, threshold);
    if (!competing.scanIsEmpty()) {
      for (int hit = next(competing, 0); hit < SIZE; hit = next(competing, hit + 1)) {
        scores[hit] = 0;
      }
      Totals totals = scratch.takeTotals();
      plan.scoring().score(this, competing, totals);
      totals.drain(scores);
      scratch.giveBack(totals);
    }
    scratch.giveBack(competing);
    spare.set(scratch);
  }

  float scoreOf(int doc) {
    return scores[doc - base];
  }

  /** Unmarks the documents whose bound is below a threshold, and reads all sources for the rest. */
  private void keepCompeting(FixedBitSet docs, float threshold) throws IOException {
    float unread = 0;
    for (Source source : plan.sources()) {
      Postings known = postings[source.index()];
      if (known == null || !known.isReadFor(base) && known.mayHaveBefore(base + SIZE)) {
        unread += plan.maxScore(source);
      }
    }
    if (keepAtLeast(docs, threshold - unread)) {
      read(plan.sources(), docs);
      keepAtLeast(docs, threshold);
    }
  }

  /** Returns whether any document is left. */
  private boolean keepAtLeast(FixedBitSet docs, float least) {
    if (least > 0) {
      long[] words = docs.getBits();
      for (int word = 0; word < words.length; word++) {
        for (long left = words[word]; left != 0; left &= left - 1) {
          if (scores[word * Long.SIZE + Long.numberOfTrailingZeros(left)] < least) {
            words[word] ^= Long.lowestOneBit(left);
          }
        }
      }
    }
    return !docs.scanIsEmpty();
  }

  private void read(List<Source> sources, FixedBitSet wanted) throws IOException {
    for (Source source : sources) {
      Postings docs = open(source);
      if (!docs.isReadFor(base)) {
        docs.readWanted(base, wanted, scores);
      }
    }
  }

  private Postings open(Source source) throws IOException {
    if (postings[source.index()] == null) {
      postings[source.index()] = source.open(segment, dictionaries, plan.weight(source));
    }
    return postings[source.index()];
  }

  private void borrowScratch() {
    scratch = Objects.requireNonNullElseGet(spare.getAndSet(null), Scratch::new);
  }

  int base() {
    return base;
  }

  Scratch scratch() {
    return scratch;
  }

  /** A source's documents, which have been read. */
  Postings postings(Source source) {
    return postings[source.index()];
  }

  /** A scorer of a phrase that has not yet reached a document with all its terms. */
  Scorer scorerBefore(LazyWeight phrase, int doc) throws IOException {
    Scorer scorer = phrases.get(phrase);
    // A phrase inside a conjunction is matched first, and then gone through again for its scores.
    if (scorer == null || scorer.docID() >= doc) {
      scorer = phrase.get().scorer(segment);
      phrases.put(phrase, scorer);
    }
    return scorer;
  }
}
