package org.solrclir.solr.internal.dictionary;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.lexicon.LexiconRow;

/**
 * Takes some rows out of a layer and puts others in. It overwrites no row that its sender has not
 * seen, and has no further effect if it is repeated.
 *
 * @param old the rows to take out, each only in its own region or lack of one
 */
record Edit(List<LexiconRow> old, List<LexiconRow> fresh) {
  /** The edit that takes out the first {@code count} of these rows, and puts in the others. */
  static Edit of(List<LexiconRow> rows, int count) {
    if (count < 0 || count > rows.size()) {
      throw new IllegalArgumentException(
          "old must be from 0 to the number of rows, " + rows.size() + ", not " + count);
    }
    return new Edit(rows.subList(0, count), rows.subList(count, rows.size()));
  }

  /** The layer's row for the same pair and region. No region is a region of its own here. */
  static Optional<LexiconRow> counterpart(Layer layer, LexiconRow row) {
    return layer.matches(row).stream().filter(held -> held.region() == row.region()).findFirst();
  }

  /**
   * The edited layer.
   *
   * @throws IllegalArgumentException if another row stands in the place of an old or a fresh one
   */
  Layer apply(Layer layer) {
    Set<LexiconRow> gone = new HashSet<>();
    for (LexiconRow row : old) {
      counterpart(layer, row).filter(held -> agree(held, row)).ifPresent(gone::add);
    }
    Set<LexiconRow> accounted = new HashSet<>(gone);
    for (LexiconRow row : fresh) {
      counterpart(layer, row).filter(held -> agree(held, row)).ifPresent(accounted::add);
    }
    for (List<LexiconRow> rows : List.of(old, fresh)) {
      for (LexiconRow row : rows) {
        if (counterpart(layer, row).filter(held -> !accounted.contains(held)).isPresent()) {
          throw new IllegalArgumentException(
              "the layer has another row for '" + row.chinese() + "' and '" + row.english() + "'");
        }
      }
    }
    fresh.forEach(gone::remove);
    return layer.plus(fresh).without(gone);
  }

  private static boolean agree(LexiconRow held, LexiconRow sent) {
    return held.weight() == sent.weight() && held.onlyFrom().equals(sent.onlyFrom());
  }
}
