package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.FixedBitSet;

/**
 * A clause of a query, evaluated for all the documents of a window at once. Its sources must have
 * been read for the documents that it is asked about.
 */
interface Node {
  /** A clause that matches nothing. */
  Node NONE = new DisMaxNode(List.of(), 0);

  /**
   * False if it is plain, from which sources have documents, that nothing in the window matches.
   */
  boolean mayMatch(Window window);

  /** Marks the documents of {@code within} that match. Outside {@code within} it may mark any. */
  void match(Window window, FixedBitSet within, FixedBitSet marks) throws IOException;

  /** Adds the score of each document of {@code within} that matches. */
  void score(Window window, FixedBitSet within, Totals totals) throws IOException;

  /** The cheapest sources of which each of its hits has one. */
  Cover cover();

  /** Weights of sources whose weighted sum is never below its score. */
  Map<Source, Float> bound();

  /**
   * The most that some sources add to its score, given the highest score of each, or 0 for others.
   */
  float maxScore(float[] bySource);
}
