package org.solrclir.solr.internal.dictionary;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;

/**
 * The same layer of several collections, as one. Of their rows for one pair and region, a ban wins,
 * and otherwise the heaviest, which is an only translation wherever one of them is.
 *
 * @param parts at least one
 */
record MergedLayer(List<Layer> parts, Layer layer) {
  static MergedLayer of(List<Layer> parts) {
    return new MergedLayer(parts, parts.stream().reduce(MergedLayer::merge).orElseThrow());
  }

  /** The merger of other parts, which costs nothing if they are the same. */
  MergedLayer with(List<Layer> newParts) {
    return newParts.equals(parts) ? this : of(newParts);
  }

  private static Layer merge(Layer first, Layer second) {
    if (first.rows().isEmpty()) {
      return second;
    }
    return first.plus(
        second.rows().stream()
            .map(row -> Edit.counterpart(first, row).map(held -> merge(held, row)).orElse(row))
            .toList());
  }

  private static LexiconRow merge(LexiconRow first, LexiconRow second) {
    if (first.isBan() || second.isBan()) {
      return first.isBan() ? first : second;
    }
    LexiconRow heavier = second.weight() > first.weight() ? second : first;
    Set<Language> onlyFrom = new HashSet<>(first.onlyFrom());
    onlyFrom.addAll(second.onlyFrom());
    return new LexiconRow(
        heavier.chinese(),
        heavier.english(),
        heavier.weight(),
        heavier.region(),
        heavier.evidence(),
        onlyFrom);
  }
}
