package org.solrclir.solr.internal.dictionary;

import java.util.List;
import java.util.Map;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.lexicon.LexiconRow;

/**
 * A layer with what mining remembers about its rows. They are one value, so that they change as
 * one.
 *
 * @param era how often the layer was cleared or replaced; what was seen before that is void
 * @param memory by the English term's key, the term that changed last at the end
 */
record StoredLayer(Layer layer, long era, Map<String, TermMemory> memory) {
  StoredLayer with(Layer edited) {
    return edited == layer ? this : new StoredLayer(edited, era, memory);
  }

  /** A fresh start with these rows. */
  StoredLayer startingOver(List<LexiconRow> rows) {
    return new StoredLayer(layer.holding(rows), era + 1, Map.of());
  }
}
