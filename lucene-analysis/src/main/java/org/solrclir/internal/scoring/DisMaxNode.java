package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.FixedBitSet;

/** The best of some clauses, plus a share of the others. With a tie of 1 it is their sum. */
record DisMaxNode(List<Node> clauses, float tie) implements Node {
  @Override
  public boolean mayMatch(Window window) {
    for (Node clause : clauses) {
      if (clause.mayMatch(window)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void match(Window window, FixedBitSet within, FixedBitSet marks) throws IOException {
    for (Node clause : clauses) {
      clause.match(window, within, marks);
    }
  }

  @Override
  public void score(Window window, FixedBitSet within, Totals totals) throws IOException {
    Totals own = window.scratch().takeTotals();
    for (Node clause : clauses) {
      clause.score(window, within, own);
    }
    own.drain(tie, totals);
    window.scratch().giveBack(own);
  }

  @Override
  public Cover cover() {
    return Cover.union(clauses.stream().map(Node::cover).toList());
  }

  @Override
  public Map<Source, Float> bound() {
    Map<Source, Float> most = new HashMap<>();
    Map<Source, Float> sum = new HashMap<>();
    for (Node clause : clauses) {
      clause
          .bound()
          .forEach(
              (source, weight) -> {
                most.merge(source, weight, Math::max);
                sum.merge(source, weight, Float::sum);
              });
    }
    most.replaceAll((source, weight) -> weight + tie * (sum.get(source) - weight));
    return most;
  }

  @Override
  public float maxScore(float[] bySource) {
    float most = 0;
    float others = 0;
    for (Node clause : clauses) {
      float score = clause.maxScore(bySource);
      others += Math.min(most, score);
      most = Math.max(most, score);
    }
    return tie > 0 ? most + tie * others : most;
  }
}
