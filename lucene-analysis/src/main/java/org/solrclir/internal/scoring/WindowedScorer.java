package org.solrclir.internal.scoring;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;

/** Steps through the hits of one {@link Window} after another. */
final class WindowedScorer extends Scorer {
  private final Window window;
  private final TopScores top;
  private final DocIdSetIterator hits;
  private int doc = -1;
  private int offered = -1;
  private boolean scored;
  private float minCompetitiveScore;

  WindowedScorer(Weight weight, Window window, TopScores top, long cost) {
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
            doc = window.nextHit(target);
            return doc != NO_MORE_DOCS ? doc : firstInLaterWindow(target);
          }

          @Override
          public long cost() {
            return cost;
          }
        };
  }

  private int firstInLaterWindow(int target) throws IOException {
    scored = false;
    while (doc == DocIdSetIterator.NO_MORE_DOCS && window.moveTo(target, minCompetitiveScore)) {
      doc = window.nextHit(target);
    }
    return doc;
  }

  @Override
  public float score() throws IOException {
    if (!scored) {
      window.score(top.threshold());
      scored = true;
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
