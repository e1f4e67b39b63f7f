package org.solrclir.internal.corpus;

import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.solrclir.corpus.Statistics;

/**
 * All that translation asks of the documents being searched. An expression is a word, or several
 * words in sequence, as a person would write it. Each call takes many, because it may cross a
 * network; the answers of several shards can be added up.
 */
public interface Corpus {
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
        public List<Long> countDocuments(List<String> expressions) {
          return Collections.nCopies(expressions.size(), 0L);
        }

        @Override
        public PairCounts countPairs(List<String> expressions, int window) {
          return PairCounts.NONE;
        }

        @Override
        public List<Matches> match(List<WordPattern> patterns) {
          return Collections.nCopies(patterns.size(), Matches.NONE);
        }

        @Override
        public Map<String, Long> countTriples(List<String> keys) {
          return Map.of();
        }
      };

  /** See {@link Statistics#form}. */
  String form(String expression);

  /** How often each expression occurs. */
  Counts count(Collection<String> expressions) throws IOException;

  /**
   * Exactly how many documents have each expression in any field, in the expressions' order. It
   * costs a search for each, so it is for showing and not for translating.
   */
  List<Long> countDocuments(List<String> expressions) throws IOException;

  /** How often each two of the expressions occur within {@code window} words. */
  PairCounts countPairs(List<String> expressions, int window) throws IOException;

  /**
   * The words that match each pattern best, in the patterns' order. They are spelled so that
   * searching for them finds their terms, with any ending that a stemmer took.
   */
  List<Matches> match(List<WordPattern> patterns) throws IOException;

  /**
   * How often these terms of the {@link TripleField} occur, if at all. A key that ends with its
   * wildcard brings the commonest terms that begin so.
   */
  Map<String, Long> countTriples(List<String> keys) throws IOException;
}
