package org.solrclir.translate;

import java.io.IOException;
import java.util.List;

/** Proposes readings for spans of a query. They compete with every other source's. */
@FunctionalInterface
interface ReadingSource {
  /**
   * The readings that this source sees.
   *
   * @param earlier what the sources before it proposed
   */
  List<Reading> read(Source source, List<Reading> earlier) throws IOException;
}
