package org.solrclir.select;

import java.io.IOException;
import java.util.List;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.segment.SegmentationMode;

/**
 * A way of weighing the translations of a query's words. An implementation must be safe to share
 * between threads. {@link Strategies} has the built-in ones.
 */
public interface Strategy {
  /** The name that its translations carry. */
  String name();

  /**
   * Weighs the senses of each word, whose frequencies are counted already. The segments must keep
   * the order of the choices; a word may be left out.
   */
  Selection select(List<Choice> choices, Statistics statistics) throws IOException;

  /**
   * How the query is cut into words. By default it is along the most probable path, and the words
   * get every kind of candidate. By the longest match, they get only the senses that the dictionary
   * lists.
   */
  default SegmentationMode segmentation() {
    return SegmentationMode.MOST_PROBABLE;
  }

  /**
   * How much a word's other matching translations add to a document's score for its best one, from
   * 0 to 1. At 1, their scores are summed.
   */
  default float tieBreaker() {
    return 0.1f;
  }

  /**
   * The strategy to weigh one query with, for one that needs more than its words, such as its
   * syntax.
   */
  default Strategy forQuery(String query, Lexicon lexicon) {
    return this;
  }
}
