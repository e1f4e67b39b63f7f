package org.solrclir.corpus;

import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * All that translation asks of the documents being searched. An expression is a word, or several
 * words in sequence, as a person would write it. Each call takes many, because it may cross a
 * network; the answers of several shards can be added up.
 */
public interface Corpus {
  /** An expression whose count says roughly how much Chinese there is: 0 only if there is none. */
  String ANY_CHINESE = "<IDEOGRAPHIC>";

  /** No documents: translation then rests on the lexicon alone. */
  Corpus NONE =
      new Corpus() {
        @Override
        public String form(String expression) {
          return expression.toLowerCase(Locale.ROOT);
        }

        @Override
        public Counts count(Collection<String> expressions) {
          return Counts.NONE;
        }

        @Override
        public PairCounts countPairs(List<String> expressions, int window) {
          return PairCounts.NONE;
        }
      };

  /**
   * A text that is equal for expressions that are indexed alike, and empty for one that is not
   * indexed at all, such as a stop word.
   */
  String form(String expression);

  /** How often each expression occurs. */
  Counts count(Collection<String> expressions) throws IOException;

  /** How often each two of the expressions occur within {@code window} words. */
  PairCounts countPairs(List<String> expressions, int window) throws IOException;

  /**
   * The words that match each pattern best, in the patterns' order. They are spelled so that
   * searching for them finds their terms, with any ending that a stemmer took.
   */
  default List<Matches> match(List<WordPattern> patterns) throws IOException {
    return Collections.nCopies(patterns.size(), Matches.NONE);
  }

  /**
   * How often these terms of the {@link TripleField} occur, if at all. A key that ends with its
   * wildcard brings the commonest terms that begin so.
   */
  default Map<String, Long> countTriples(List<String> keys) throws IOException {
    return Map.of();
  }
}
