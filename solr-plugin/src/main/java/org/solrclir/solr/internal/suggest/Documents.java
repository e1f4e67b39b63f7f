package org.solrclir.solr.internal.suggest;

import java.io.IOException;
import java.util.List;
import org.apache.solr.search.SyntaxError;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.model.Translation;

/** The documents that a request's filters let through. In a cluster, each call is a round trip. */
interface Documents {
  /** The size of the whole index, and how much Chinese it has. */
  CorpusStatistics statistics();

  /** Roughly how many documents have each expression, in the expressions' order. */
  List<Long> count(List<String> expressions) throws IOException;

  /**
   * How many hits each query has, in the queries' order.
   *
   * @param allWords whether a hit needs every word, whatever the request's {@code mm}
   */
  List<Long> hits(List<Translation> queries, boolean allWords) throws IOException, SyntaxError;
}
