package org.solrclir.solr.internal.dictionary;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LayeredLexicon;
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

  /** What mining remembers of a row's term, if mining made the row and no user sent it. */
  Optional<TermMemory> memoryOf(LexiconRow row) {
    return Optional.ofNullable(memory.get(term(row))).filter(term -> term.rows().contains(row));
  }

  /** This layer with these rows as a user's, though mining may have made the very same. */
  StoredLayer disowning(Collection<LexiconRow> sent) {
    List<LexiconRow> learned = sent.stream().filter(row -> memoryOf(row).isPresent()).toList();
    if (learned.isEmpty()) {
      return this;
    }
    Map<String, TermMemory> rest = new LinkedHashMap<>(memory);
    learned.forEach(row -> rest.compute(term(row), (key, term) -> term.without(row::equals)));
    return new StoredLayer(layer, generation, rest);
  }

  private static String term(LexiconRow row) {
    return LayeredLexicon.bundled().key(row.english());
  }

  /**
   * This layer with another's rows and memory, or the same instance if it has them. The generation
   * stays, so the sightings of documents that are being indexed here still count.
   */
  StoredLayer withContentOf(StoredLayer other) {
    boolean same =
        layer.rows().equals(other.layer.rows())
            && List.copyOf(memory.entrySet()).equals(List.copyOf(other.memory.entrySet()));
    return same ? this : new StoredLayer(other.layer, generation, other.memory);
  }

  /** The next generation, with these rows and no memory of mining. */
  StoredLayer nextGeneration(List<LexiconRow> rows) {
    return new StoredLayer(layer.holding(rows), generation + 1, Map.of());
  }
}
