package org.solrclir.internal.lattice;

/** Adds candidates to the words of a query. It does not read the index. */
@FunctionalInterface
public interface SenseSource {
  /** What the earlier sources found, with this source's candidates added. */
  Expansion expand(Segmentation segmentation, Expansion earlier);
}
