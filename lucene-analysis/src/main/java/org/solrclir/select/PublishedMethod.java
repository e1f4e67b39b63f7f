package org.solrclir.select;

import org.solrclir.segment.SegmentationMode;

/**
 * A paper's strategy. It gets what the paper had, the longest matching words and their dictionary
 * senses, and the scores of the translations that it keeps are summed.
 */
abstract class PublishedMethod implements Strategy {
  @Override
  public final SegmentationMode segmentation() {
    return SegmentationMode.LONGEST_MATCH;
  }

  @Override
  public final float tieBreaker() {
    return 1;
  }
}
