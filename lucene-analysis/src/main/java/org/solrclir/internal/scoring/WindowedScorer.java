package org.solrclir.internal.scoring;

import java.io.IOException;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;

/** Steps through the hits of one {@link Window} after another. */
final class WindowedScorer extends Scorer {
  private final WindowHits window;
  private final TopScores top;
  private final DocIdSetIterator hits;
  private int doc = -1;
  private int offered = -1;

  private float minCompetitiveScore;

  WindowedScorer(Weight weight, WindowHits window, TopScores top, long cost) {
    super(weight);
    this.window = window;
    this.top = top;
    hits =
        new DocIdSetIterator() {
          @Override
          public int docID() {
            return doc;
          }

          @Override
          public int nextDoc() throws IOException {
            return advance(doc + 1);
          }

          @Override
          public int advance(int target) throws IOException {
            doc = window.next(target);
            return doc != NO_MORE_DOCS ? doc : firstInLaterWindow(target);
          }

          @Override
          public long cost() {
            return cost;
          }
        };
  }

  private int firstInLaterWindow(int target) throws IOException {

    while (doc == DocIdSetIterator.NO_MORE_DOCS && window.moveTo(target, minCompetitiveScore)) {
      doc = window.next(target);
    }
    return doc;
  }

  /** This scorer as one that hands a collector each window's hits in one loop. */
  BulkScorer inBulk() {
    return new BulkScorer() {
      @Override
      public int score(LeafCollector collector, Bits live, int min, int max) throws IOException {
        collector.setScorer(WindowedScorer.this);
        if (doc < min) {
          hits.advance(min);
        }
        while (doc < max) {
          collectWindow(collector, live, max);
          hits.nextDoc();
        }
        return doc;
      }

      @Override
      public long cost() {
        return hits.cost();
      }
    };
  }

  /** Collects this hit and the window's later ones below {@code max}, and stays on the last. */
  private void collectWindow(LeafCollector collector, Bits live, int max) throws IOException {
    long[] words = window.words();
    int base = window.base();
    long mask = -1L << (doc - base);
    for (int word = (doc - base) / Long.SIZE; word < words.length; word++, mask = -1L) {
      for (long left = words[word] & mask; left != 0; left &= left - 1) {
        int hit = base + word * Long.SIZE + Long.numberOfTrailingZeros(left);
        if (hit >= max) {
          return;
        }
        doc = hit;
        if (live == null || live.get(hit)) {
          collector.collect(hit);
        }
      }
    }
  }

  @Override
  public float score() throws IOException {
    if (!window.isScored()) {
      window.score(top.threshold());
    }
    float score = window.scoreOf(doc);
    if (offered != doc) {
      offered = doc;
      top.offer(score);
    }
    return score;
  }

  @Override
  public void setMinCompetitiveScore(float score) {
    minCompetitiveScore = score;
  }

  @Override
  public float getMaxScore(int upTo) {
    return Float.POSITIVE_INFINITY;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public DocIdSetIterator iterator() {
    return hits;
  }
}
