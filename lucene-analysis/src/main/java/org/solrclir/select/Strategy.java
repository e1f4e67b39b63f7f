package org.solrclir.select;

import java.io.IOException;
import java.util.List;
import org.solrclir.corpus.Statistics;

/**
 * A way of weighing the translations of a query's words. An implementation must be safe to share
 * between threads. {@link Strategies} has the built-in ones.
 */
public interface Strategy {
  /** The name that its translations carry. */
  String name();

  /**
   * Weighs the senses of each word, whose frequencies have been {@linkplain Statistics#fetch
   * fetched}. The segments must keep the order of the choices; a word may be left out.
   */
  Selection select(List<Choice> choices, Statistics statistics) throws IOException;
}
