package org.solrclir.segment;

/** How to choose among the ways of cutting a text into listed words. */
public enum SegmentationMode {
  /** From left to right, always the longest word (Bian and Chen 2000, section 3.1). */
  LONGEST_MATCH,
  /** The sequence of words whose frequencies have the greatest product. */
  MOST_PROBABLE
}
