package org.solrclir.internal.lattice;

import java.util.List;

/**
 * A span of the query that is searched as one word.
 *
 * @param reading its best reading
 * @param alternatives all readings of the same span, the best one included, each with its share
 * @param rivals the readings that cut the text otherwise and overlap this word most, each with its
 *     probability
 */
public record Word(Reading reading, List<Rival> alternatives, List<Rival> rivals) {
  /** A reading, and how likely it is. */
  public record Rival(Reading reading, double probability) {}

  /** A word that has only one reading. */
  public Word(Reading reading) {
    this(reading, List.of(new Rival(reading, 1)), List.of());
  }
}
