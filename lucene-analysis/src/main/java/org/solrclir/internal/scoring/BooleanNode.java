package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.FixedBitSet;

/**
 * A boolean clause that is more than a disjunction.
 *
 * @param minOptional how many of the optional clauses a hit has
 */
record BooleanNode(
    List<Node> required,
    List<Node> filters,
    List<Node> optional,
    int minOptional,
    List<Node> prohibited)
    implements Node {
  /** The conjunction of some clauses. */
  static BooleanNode all(List<Node> required) {
    return new BooleanNode(required, List.of(), List.of(), 0, List.of());
  }

  @Override
  public boolean mayMatch(Window window) {
    return mayMatch(window, required) == required.size()
        && mayMatch(window, filters) == filters.size()
        && (minOptional == 0 || mayMatch(window, optional) >= minOptional);
  }

  private static int mayMatch(Window window, List<Node> clauses) {
    int count = 0;
    for (Node clause : clauses) {
      count += clause.mayMatch(window) ? 1 : 0;
    }
    return count;
  }

  @Override
  public void match(Window window, FixedBitSet within, FixedBitSet marks) throws IOException {
    if (mayMatch(window)) {
      FixedBitSet hits = window.scratch().takeCopy(within);
      hits.andNot(marks);
      narrow(window, hits);
      marks.or(hits);
      window.scratch().giveBack(hits);
    }
  }

  /** Unmarks the documents that do not match. */
  private void narrow(Window window, FixedBitSet hits) throws IOException {
    FixedBitSet marks = window.scratch().takeBits();
    for (Node filter : filters) {
      hits.and(marked(filter, window, hits, marks));
    }
    for (Node clause : required) {
      hits.and(marked(clause, window, hits, marks));
    }
    if (minOptional > 0) {
      keepThoseWithEnoughOptional(window, hits, marks);
    }
    for (Node clause : prohibited) {
      hits.andNot(marked(clause, window, hits, marks));
    }
    window.scratch().giveBack(marks);
  }

  private static FixedBitSet marked(
      Node clause, Window window, FixedBitSet within, FixedBitSet marks) throws IOException {
    marks.clear();
    clause.match(window, within, marks);
    return marks;
  }

  private void keepThoseWithEnoughOptional(Window window, FixedBitSet hits, FixedBitSet marks)
      throws IOException {
    // Number i holds the documents that have more than i of the clauses so far.
    long[][] moreThan = new long[minOptional][hits.getBits().length];
    for (Node clause : optional) {
      long[] found = marked(clause, window, hits, marks).getBits();
      for (int i = minOptional - 1; i >= 0; i--) {
        for (int word = 0; word < found.length; word++) {
          moreThan[i][word] |= i == 0 ? found[word] : found[word] & moreThan[i - 1][word];
        }
      }
    }
    hits.and(new FixedBitSet(moreThan[minOptional - 1], Window.SIZE));
  }

  @Override
  public void score(Window window, FixedBitSet within, Totals totals) throws IOException {
    if (mayMatch(window)) {
      FixedBitSet hits = window.scratch().takeCopy(within);
      narrow(window, hits);
      if (!hits.scanIsEmpty()) {
        scoreHits(window, hits, totals);
      }
      window.scratch().giveBack(hits);
    }
  }

  /** Lucene rounds the required clauses' sum and the optional ones' before it adds them. */
  private void scoreHits(Window window, FixedBitSet hits, Totals totals) throws IOException {
    Totals own = window.scratch().takeTotals();
    for (int hit = Window.next(hits, 0); hit < Window.SIZE; hit = Window.next(hits, hit + 1)) {
      own.add(hit, 0);
    }
    scoring().score(window, hits, own);
    own.drain(1, totals);
    window.scratch().giveBack(own);
  }

  /** The sum of its scoring clauses, which is its score in a document that matches. */
  Node scoring() {
    return sum(List.of(sum(required), sum(optional)));
  }

  /** The sum of those of the clauses that match. */
  static Node sum(List<Node> clauses) {
    List<Node> possible = new ArrayList<>(clauses);
    possible.removeIf(clause -> clause == NONE);
    return possible.isEmpty()
        ? NONE
        : possible.size() == 1 ? possible.get(0) : new DisMaxNode(possible, 1);
  }

  @Override
  public Cover cover() {
    List<Cover> covers = new ArrayList<>();
    required.forEach(clause -> covers.add(clause.cover()));
    filters.forEach(clause -> covers.add(clause.cover()));
    if (minOptional > 0) {
      // A hit may lack all the dearest clauses but one.
      covers.add(
          Cover.union(
              optional.stream()
                  .map(Node::cover)
                  .sorted(Cover.CHEAPEST_FIRST)
                  .limit(optional.size() - minOptional + 1)
                  .toList()));
    }
    return Collections.min(covers, Cover.CHEAPEST_FIRST);
  }

  @Override
  public Map<Source, Float> bound() {
    return scoring().bound();
  }

  @Override
  public float maxScore(float[] bySource) {
    float sum = 0;
    for (Node clause : required) {
      sum += clause.maxScore(bySource);
    }
    for (Node clause : optional) {
      sum += clause.maxScore(bySource);
    }
    return sum;
  }
}
