package org.solrclir.internal.lattice;

import java.util.List;

/**
 * A query cut into words.
 *
 * @param words those that are searched, in order
 * @param lattice what they were chosen from, which also has their parts and the phrases across them
 */
public record Segmentation(List<Word> words, Lattice lattice) {
  public QueryText query() {
    return lattice.query();
  }

  /** The best reading of each word. */
  public List<Reading> path() {
    return words.stream().map(Word::reading).toList();
  }
}
