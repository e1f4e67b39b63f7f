package org.solrclir.internal.select;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.syntax.ParsedQuery;
import org.solrclir.internal.syntax.TripleTable;
import org.solrclir.select.Choice;
import org.solrclir.select.Selection;
import org.solrclir.select.Strategy;

/**
 * A paper's strategy. It is given what the paper had, the longest matching words and their
 * dictionary senses alone, and its translations are searched side by side.
 */
public interface PublishedMethod extends Strategy {
  /**
   * Weighs the senses with the query's syntax at hand. Parsing takes time, so it waits to be asked.
   */
  default Selection select(List<Choice> choices, Statistics statistics, Supplier<ParsedQuery> parse)
      throws IOException {
    return select(choices, statistics);
  }

  /** This method, taking the triples of the query's language from these tables if it needs any. */
  default PublishedMethod withUsage(List<TripleTable> tables) {
    return this;
  }
}
