package org.solrclir.internal.triples;

import java.util.function.BiFunction;
import org.solrclir.internal.lexicon.LayeredLexicon;

/**
 * A strategy that translates a query's triples.
 *
 * @param <S> the type of strategies, whose package comes after this one
 */
public interface TripleStrategy<S> {
  /** This strategy, getting each query's triples from another parser. */
  S withParser(BiFunction<String, LayeredLexicon, ParsedQuery> parser);
}
