package org.solrclir.internal.pipeline;

import org.solrclir.internal.lattice.Segmentation;

/**
 * A strategy that is shown how each query was segmented, as the one that collects training data is.
 */
public interface DecoderObserver {
  /** Takes note of a segmentation, and returns it. */
  Segmentation decoded(Segmentation segmentation);
}
