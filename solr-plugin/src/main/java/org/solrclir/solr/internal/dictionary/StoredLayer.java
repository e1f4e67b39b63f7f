package org.solrclir.solr.internal.dictionary;

import java.util.List;
import java.util.Map;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.lexicon.LexiconRow;

/**
 * A layer with what mining remembers about its rows. They are one value, so that they change as
 * one.
 *
 * @param generation how often the layer was cleared or replaced; sightings from earlier generations
 *     are ignored
 * @param memory by the English term's key, the term that changed last at the end
 */
record StoredLayer(Layer layer, long generation, Map<String, TermMemory> memory) {
  StoredLayer with(Layer edited) {
    return edited == layer ? this : new StoredLayer(edited, generation, memory);
  }

  /** The next generation, with these rows and no memory of mining. */
  StoredLayer nextGeneration(List<LexiconRow> rows) {
    return new StoredLayer(layer.holding(rows), generation + 1, Map.of());
  }
}
