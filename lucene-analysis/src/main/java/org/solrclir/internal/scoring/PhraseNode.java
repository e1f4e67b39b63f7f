package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.util.FixedBitSet;

/**
 * A phrase. Lucene's own scorer reads its positions, but only in the documents that are asked about
 * and have all its terms.
 *
 * <p>Under BM25 its idf is the sum of its terms', and it occurs no more often than the rarest of
 * them. So its score is at most a multiple of that term's, and the common terms' bounds stay low.
 */
final class PhraseNode implements Node {
  /** With more, words may swap places, and one occurrence may be in many matches. */
  static final int MAX_SLOP = 1;

  /** With a slop of 1, "a b" occurs one and a half times in "a b b". */
  private static final float SLOPPY_FREQUENCY = 1.5f;

  private final Node terms;
  private final Node bound;
  private final LazyWeight phrase;

  /** A phrase of terms that the index has, whose weight has this slop and boost. */
  PhraseNode(List<TermSource> terms, int slop, float boost, LazyWeight phrase) {
    this.terms = BooleanNode.all(terms.stream().map(term -> SourceNode.of(term, boost)).toList());
    this.phrase = phrase;
    TermSource rarest = Collections.min(terms, Comparator.comparingLong(Source::postings));
    double idfs = terms.stream().mapToDouble(Source::maxScore).sum();
    float multiple = (float) (idfs / rarest.maxScore()) * (slop == 0 ? 1 : SLOPPY_FREQUENCY);
    bound = SourceNode.of(rarest, boost * multiple * Plan.MARGIN);
  }

  @Override
  public boolean mayMatch(Window window) {
    return terms.mayMatch(window);
  }

  @Override
  public void match(Window window, FixedBitSet within, FixedBitSet marks) throws IOException {
    if (mayMatch(window)) {
      FixedBitSet open = window.scratch().takeCopy(within);
      open.andNot(marks);
      forEachHit(window, open, (hit, scorer) -> marks.set(hit));
      window.scratch().giveBack(open);
    }
  }

  @Override
  public void score(Window window, FixedBitSet within, Totals totals) throws IOException {
    if (!mayMatch(window)) {
      return;
    }
    if (window.supposesPhrase()) {
      FixedBitSet all = window.scratch().takeBits();
      terms.match(window, within, all);
      bound.score(window, all, totals);
      window.scratch().giveBack(all);
    } else {
      forEachHit(window, within, (hit, scorer) -> totals.add(hit, scorer.score()));
    }
  }

  @FunctionalInterface
  private interface Visitor {
    void visit(int hit, Scorer scorer) throws IOException;
  }

  private void forEachHit(Window window, FixedBitSet within, Visitor visitor) throws IOException {
    FixedBitSet all = window.scratch().takeBits();
    terms.match(window, within, all);
    for (int hit = Window.next(all, 0); hit < Window.SIZE; hit = Window.next(all, hit + 1)) {
      int doc = window.base() + hit;
      Scorer scorer = window.scorerBefore(phrase, doc);
      TwoPhaseIterator positions = scorer.twoPhaseIterator();
      if (positions.approximation().advance(doc) == doc && positions.matches()) {
        visitor.visit(hit, scorer);
      }
    }
    window.scratch().giveBack(all);
  }

  @Override
  public Cover cover() {
    return terms.cover();
  }

  @Override
  public Map<Source, Float> bound() {
    return bound.bound();
  }

  @Override
  public float maxScore(float[] bySource) {
    return bound.maxScore(bySource);
  }
}
