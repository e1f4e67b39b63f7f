package org.solrclir.internal.scoring;

import java.util.PriorityQueue;

/** The best scores that a search has seen so far, in all its segments. */
final class TopScores {
  private final int size;
  private final PriorityQueue<Float> best = new PriorityQueue<>();
  private volatile float threshold;

  /** With a size of 0, every score competes. */
  TopScores(int size) {
    this.size = size;
  }

  /** The score below which a hit is not among the best. */
  float threshold() {
    return threshold;
  }

  /** Takes the score of a hit, which must not be offered twice. */
  void offer(float score) {
    if (size > 0 && score > threshold) {
      add(score);
    }
  }

  private synchronized void add(float score) {
    best.add(score);
    if (best.size() > size) {
      best.remove();
    }
    if (best.size() == size) {
      threshold = best.element();
    }
  }
}
