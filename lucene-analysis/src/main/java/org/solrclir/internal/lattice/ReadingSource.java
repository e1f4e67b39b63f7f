package org.solrclir.internal.lattice;

import java.io.IOException;
import java.util.List;
import org.solrclir.internal.corpus.CorpusStatistics;

/** Proposes readings for spans of a query. They compete with every other source's. */
@FunctionalInterface
public interface ReadingSource {
  /**
   * The readings that this source finds.
   *
   * @param earlier what the sources before it proposed
   * @param statistics for the search for names; a source that only needs its senses confirmed
   *     proposes a {@link Reading.Kind#GUESS}, which the decoder counts with all others
   */
  List<Reading> read(QueryText query, List<Reading> earlier, CorpusStatistics statistics)
      throws IOException;
}
