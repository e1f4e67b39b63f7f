package org.solrclir.corpus;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.apache.lucene.index.IndexReader;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.corpus.IndexCorpus;

/**
 * What is known of the documents being searched, read on demand and remembered. An expression is a
 * word, or several in sequence, as a person would write it.
 *
 * <p>It is cheap to make and is for one thread: make one for each query. Only this library
 * implements it, and may add methods.
 */
public interface Statistics {
  /** The statistics of some fields of an index, read from their postings. */
  static Statistics of(IndexReader reader, List<SearchField> fields) {
    return new CorpusStatistics(new IndexCorpus(reader, fields));
  }

  /** The statistics of no documents: translation then rests on the lexicon alone. */
  static Statistics none() {
    return new CorpusStatistics(Corpus.NONE);
  }

  /**
   * A text that is equal for expressions that are indexed alike, and empty for one that is not
   * indexed at all, such as a stop word.
   */
  String form(String expression);

  /**
   * Counts the expressions that are not known yet, all at once. It is never required, but in a
   * cluster it saves a round trip for each.
   */
  void fetch(Collection<String> expressions) throws IOException;

  /**
   * How often an expression occurs. It is counted now if it has not been {@linkplain #fetch
   * fetched}.
   *
   * @throws java.io.UncheckedIOException if the index cannot be read
   */
  Frequency frequency(String expression);

  /** Whether an expression occurs. */
  default boolean has(String expression) {
    return frequency(expression).documents() > 0;
  }

  /** The number of documents and of tokens. */
  Frequency size();

  /**
   * How the expressions are associated. Of those that occur, the first 512 are compared.
   *
   * @param window the span in words, from 2 up; see {@link Associations#SENTENCE}
   */
  Associations associations(Collection<String> expressions, int window) throws IOException;
}
