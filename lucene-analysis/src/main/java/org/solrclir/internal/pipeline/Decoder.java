package org.solrclir.internal.pipeline;

import java.io.IOException;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.Segmentation;

/** The second step: chooses the words of a query among its readings. */
public interface Decoder {
  /** The words, with at most one call to the index. */
  Segmentation decode(Lattice lattice, Statistics statistics) throws IOException;
}
