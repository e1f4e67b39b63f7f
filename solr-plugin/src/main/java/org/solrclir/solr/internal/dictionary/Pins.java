package org.solrclir.solr.internal.dictionary;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;

/** Makes rows their words' only translations, in place of those that were. */
final class Pins {
  private Pins() {}

  /** The layer with these rows. What was pinned in the other direction or region stays so. */
  static Layer apply(Layer layer, List<LexiconRow> pins) {
    Layer edited = layer;
    for (Language from : Language.values()) {
      List<LexiconRow> rows = pins.stream().filter(pin -> pin.onlyFrom().contains(from)).toList();
      edited = pin(unpin(edited, rows, from), rows, from);
    }
    return edited.rows().equals(layer.rows()) ? layer : edited;
  }

  private static Layer unpin(Layer layer, List<LexiconRow> pins, Language from) {
    return layer.plus(
        pins.stream()
            .map(pin -> Map.entry(pin.term(from), pin.region()))
            .distinct()
            .flatMap(
                word ->
                    layer.withTerm(from, word.getKey()).stream()
                        .filter(row -> row.region() == word.getValue()))
            .filter(row -> row.onlyFrom().contains(from))
            .map(row -> marked(row, from, false, row.onlyFrom().contains(from.other())))
            .toList());
  }

  private static Layer pin(Layer layer, List<LexiconRow> pins, Language from) {
    return layer.plus(
        pins.stream()
            .map(pin -> marked(pin, from, true, isOnly(layer, pin, from.other())))
            .toList());
  }

  private static boolean isOnly(Layer layer, LexiconRow pair, Language from) {
    return layer.matches(pair).stream()
        .anyMatch(row -> row.region() == pair.region() && row.onlyFrom().contains(from));
  }

  private static LexiconRow marked(LexiconRow row, Language from, boolean forward, boolean back) {
    Set<Language> onlyFrom = EnumSet.allOf(Language.class);
    onlyFrom.removeIf(language -> !(language == from ? forward : back));
    return new LexiconRow(row.chinese(), row.english(), 1, row.region(), row.evidence(), onlyFrom);
  }
}
