package org.solrclir.solr.internal.parser;

import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.solr.common.SolrException;
import org.apache.solr.search.SyntaxError;

/** Gives the failures of translating and building a query their HTTP status. */
public final class QueryErrors {
  /** Work on a query. */
  @FunctionalInterface
  public interface Work<T> {
    T run() throws SyntaxError, IOException;
  }

  private QueryErrors() {}

  /** Runs the work; bad input becomes a 400 that names the cause. */
  public static <T> T reported(Work<T> work) throws SyntaxError {
    try {
      return work.run();
    } catch (IllegalArgumentException | IndexSearcher.TooManyClauses e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
    } catch (IOException e) {
      throw new SolrException(
          SolrException.ErrorCode.SERVER_ERROR, "cannot translate the query: " + e.getMessage(), e);
    }
  }
}
