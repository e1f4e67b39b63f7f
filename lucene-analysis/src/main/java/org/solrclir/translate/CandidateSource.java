package org.solrclir.translate;

import java.io.IOException;
import java.util.Collection;
import org.solrclir.lexicon.LexiconRow;

/**
 * Offers translations that the lexicon lacks, from a term base or a model of your own. An
 * implementation must be safe to share between threads.
 */
@FunctionalInterface
public interface CandidateSource {
  /**
   * The rows that may bear on a query. For this query they count as rows of your dictionary, so
   * they may name a term that the lexicon would cut apart, and a weight of 0 bans a pair.
   */
  Collection<LexiconRow> lookUp(String query) throws IOException;
}
