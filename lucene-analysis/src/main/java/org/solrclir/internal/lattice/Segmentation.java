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

  /** A note for each word that was read as another than was typed. */
  public List<String> corrections() {
    return path().stream()
        .flatMap(
            word ->
                word
                    .correction()
                    .map(c -> query().typed(word.start(), word.end()) + " was read as " + c.meant())
                    .stream())
        .distinct()
        .toList();
  }

  /** The best reading of each word. */
  public List<Reading> path() {
    return words.stream().map(Word::reading).toList();
  }
}
