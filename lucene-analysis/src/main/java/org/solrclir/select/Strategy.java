package org.solrclir.select;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.solrclir.corpus.Statistics;
import org.solrclir.syntax.ParsedQuery;

/** A way of weighing the translations of a query's words. */
public interface Strategy {
  /** The name by which requests ask for it. */
  String name();

  /** Weighs the senses of each word. */
  Selection select(List<Choice> choices, Statistics statistics) throws IOException;

  /** Weighs them with the query's syntax at hand. Parsing takes time, so it waits to be asked. */
  default Selection select(List<Choice> choices, Statistics statistics, Supplier<ParsedQuery> parse)
      throws IOException {
    return select(choices, statistics);
  }

  /**
   * Whether this is a published method, to be given what its paper had: the longest matching words,
   * and their dictionary senses alone.
   */
  default boolean isAsPublished() {
    return true;
  }
}
