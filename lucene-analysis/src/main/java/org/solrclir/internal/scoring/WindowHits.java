package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;

/**
 * The hits of one {@link Window} after another, and their scores. The leading sources are read in
 * full, and the others only for the documents that can still match, or still compete.
 */
final class WindowHits {
  /** Documents are dropped again once they need this share of the threshold more than before. */
  private static final float STEP = 0.1f;

  private final Plan plan;
  private final Window window;
  private final AtomicReference<Scratch> spare;
  private final FixedBitSet hits = new FixedBitSet(Window.SIZE);

  /** Each document's bound, from the sources added so far; after {@link #score}, its score. */
  private final float[] scores = new float[Window.SIZE];

  /** For each number, the most that so many of the dearest sources may still add to a score. */
  private final float[] outstanding;

  private boolean isScored;

  private Cover leaders;
  private float leadersThreshold;

  /** The hits of a segment. Working memory is taken from {@code spare}, and put back. */
  WindowHits(Plan plan, LeafReaderContext segment, AtomicReference<Scratch> spare) {
    this.plan = plan;
    this.spare = spare;
    window = new Window(plan, segment);
    leaders = plan.cover();
    outstanding = new float[plan.dearestFirst().length + 1];
  }

  /** The first hit of this window from {@code target} on, or {@code NO_MORE_DOCS}. */
  int next(int target) {
    int offset = Window.next(hits, Math.max(0, target - window.base()));
    return offset < Window.SIZE ? window.base() + offset : DocIdSetIterator.NO_MORE_DOCS;
  }

  /** The hits of this window, as the words of a bit set that starts at {@link #base}. */
  long[] words() {
    return hits.getBits();
  }

  int base() {
    return window.base();
  }

  /**
   * Moves past this window to the next that may have hits from {@code target} on, and finds them.
   *
   * @param threshold a score below which hits may be left out
   * @return false at the end of the segment
   */
  boolean moveTo(int target, float threshold) throws IOException {
    hits.clear();
    if (!window.moveTo(target, threshold > 0 ? leaders(threshold) : plan.cover())) {
      return false;
    }
    Scratch scratch = borrowScratch();
    Arrays.fill(scores, 0, window.end() - window.base(), 0);
    FixedBitSet possible = scratch.takeBits();
    isScored = threshold > 0;
    if (isScored) {
      possible.or(competing(null, threshold).marks());
    } else {
      window.readAll(plan.cover(), possible);
    }
    if (!possible.scanIsEmpty()) {
      readMatching(possible);
      plan.matching().match(window, possible, hits);
      hits.and(possible);
    }
    scratch.giveBack(possible);
    if (isScored) {
      hits.and(finished(scratch.offsets().set(hits, scores, 0), threshold).marks());
    }
    spare.set(scratch);
    return true;
  }

  private void readMatching(FixedBitSet possible) throws IOException {
    Offsets wanted = null;
    for (Source source : plan.matchingSources()) {
      if (!window.isRead(source)) {
        wanted = wanted == null ? window.scratch().offsets().set(possible, scores, 0) : wanted;
        window.readOnly(source, wanted);
      }
    }
  }

  /** Finishes the scores of the hits that may reach a threshold. The others' stay below it. */
  void score(float threshold) throws IOException {
    Scratch scratch = borrowScratch();
    finished(competing(hits, threshold), threshold);
    isScored = true;
    spare.set(scratch);
  }

  /** Whether the hits of this window have their scores. */
  boolean isScored() {
    return isScored;
  }

  /** Those of some hits that still compete on a closer look, which then have their scores. */
  private Offsets finished(Offsets competing, float threshold) throws IOException {
    // Reading positions is dear, so a first pass takes each phrase whose terms are there as found.
    window.supposePhrases(threshold > 0);
    evaluate(competing);
    if (window.supposePhrases(false)) {
      evaluate(competing.keepAtLeast(scores, threshold));
    }
    return competing;
  }

  float scoreOf(int doc) {
    return scores[doc - window.base()];
  }

  private void evaluate(Offsets docs) throws IOException {
    if (docs.count() == 0) {
      return;
    }
    for (Source source : plan.sources()) {
      window.readOnly(source, docs);
    }
    for (int place = 0; place < docs.count(); place++) {
      scores[docs.get(place)] = 0;
    }
    Totals totals = window.scratch().takeTotals();
    plan.scoring().score(window, docs.marks(), totals);
    totals.drain(scores);
    window.scratch().giveBack(totals);
  }

  /** The documents whose bound reaches a threshold, among some or, given null, among all. */
  private Offsets competing(FixedBitSet among, float threshold) throws IOException {
    FixedBitSet possible = window.scratch().takeBits();
    Cover leading = leaders(threshold);
    window.readAll(leading, possible);
    for (Source source : leading.sources()) {
      addToBounds(source);
    }
    if (among != null) {
      possible.and(among);
    }
    Offsets left = narrowed(possible, threshold);
    window.scratch().giveBack(possible);
    return left;
  }

  /** Adds the other sources, cheapest first, and drops the documents that the rest cannot lift. */
  private Offsets narrowed(FixedBitSet possible, float threshold) throws IOException {
    Source[] sources = plan.dearestFirst();
    for (int i = 0; i < sources.length; i++) {
      outstanding[i + 1] =
          Math.min(
              plan.jointScore(i + 1),
              outstanding[i] + (window.isBounded(sources[i]) ? 0 : plan.maxScore(sources[i])));
    }
    float least = threshold - outstanding[sources.length];
    Offsets left = window.scratch().offsets().set(possible, scores, least);
    for (int i = sources.length - 1; i >= 0 && left.count() > 0; i--) {
      if (!window.isBounded(sources[i])) {
        if (threshold - outstanding[i + 1] > Math.max(0, least) + STEP * threshold) {
          least = threshold - outstanding[i + 1];
          left.keepAtLeast(scores, least);
        }
        window.readOnly(sources[i], left);
        addToBounds(sources[i]);
      }
    }
    return left.count() == 0 ? left : left.keepAtLeast(scores, threshold);
  }

  private void addToBounds(Source source) throws IOException {
    if (plan.scores(source) && !window.isBounded(source)) {
      window.postings(source).addTo(scores, plan.weight(source));
    }
  }

  private Cover leaders(float threshold) {
    if (threshold != leadersThreshold) {
      leadersThreshold = threshold;
      leaders = plan.leaders(threshold);
    }
    return leaders;
  }

  private Scratch borrowScratch() {
    window.lend(Objects.requireNonNullElseGet(spare.getAndSet(null), Scratch::new));
    return window.scratch();
  }
}
