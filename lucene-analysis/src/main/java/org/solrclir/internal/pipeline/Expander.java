package org.solrclir.internal.pipeline;

import java.io.IOException;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.Segmentation;

/** The third step: gives each word the candidates that a strategy chooses among. */
public interface Expander {
  /** The candidates, all counted in one call to the index. */
  Choices expand(Segmentation segmentation, CorpusStatistics statistics) throws IOException;
}
