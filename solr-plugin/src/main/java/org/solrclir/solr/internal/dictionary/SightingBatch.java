package org.solrclir.solr.internal.dictionary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.mining.Sighting;
import org.solrclir.internal.mining.TermMiner;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Region;
import org.solrclir.solr.internal.dictionary.TermMemory.Occurrence;

/**
 * The sightings of some documents, to be applied to the mined layer. Applying a batch twice changes
 * nothing, so any replica may apply it. It is not thread-safe.
 */
final class SightingBatch {
  private final long generation;
  private final Map<String, Map<Long, List<Sighting>>> byTerm = new LinkedHashMap<>();

  /** Each term's latest ranking, which is reused for as long as its occurrences are the same. */
  private final Map<String, TermMemory> ranked = new HashMap<>();

  /** The terms with sightings that {@link #rankAhead} has not seen. */
  private final Set<String> unranked = new HashSet<>();

  /** The previous term's miner, kept for its cache of look-ups; null until a term is ranked. */
  private TermMiner miner;

  private int size;

  /** A batch of documents that were indexed in this generation of the layer. */
  SightingBatch(long generation) {
    this.generation = generation;
  }

  long generation() {
    return generation;
  }

  /** The number of sightings that were added. */
  int size() {
    return size;
  }

  /** Adds a document's distinct sightings, in place of those it had for the same terms. */
  void add(long document, List<Sighting> sightings) {
    LayeredLexicon lexicon = LayeredLexicon.bundled();
    Map<String, List<Sighting>> own = new LinkedHashMap<>();
    for (Sighting sighting : sightings) {
      own.computeIfAbsent(lexicon.key(sighting.english()), t -> new ArrayList<>()).add(sighting);
    }
    own.forEach(
        (term, seen) -> byTerm.computeIfAbsent(term, t -> new HashMap<>()).put(document, seen));
    unranked.addAll(own.keySet());
    size += sightings.size();
  }

  /** Ranks the terms with new sightings now, to save {@link #applyTo} the time. */
  void rankAhead(StoredLayer current) {
    for (String term : unranked) {
      revised(term, current);
    }
    unranked.clear();
  }

  /**
   * The layer after this batch, or the same instance if nothing changes.
   *
   * @param reviewed the user's layer, whose pairs are left out of the mined layer
   */
  StoredLayer applyTo(StoredLayer before, Layer reviewed, int maxTerms) {
    if (before.generation() != generation) {
      return before;
    }
    Map<String, TermMemory> memory = new LinkedHashMap<>(before.memory());
    for (String term : byTerm.keySet()) {
      Optional<TermMemory> revised = revised(term, before);
      if (revised.isPresent()) {
        // Removed first, so that the term moves to the end as the most recently changed.
        memory.remove(term);
        memory.put(term, revised.get().without(row -> wasUploaded(before, row)));
      }
    }
    Set<String> touched = new HashSet<>(byTerm.keySet());
    for (String term : weakest(memory, memory.size() - maxTerms)) {
      memory.remove(term);
      touched.add(term);
    }
    Layer layer = replaceRows(before, memory, touched, reviewed);
    return layer == before.layer() && memory.equals(before.memory())
        ? before
        : new StoredLayer(layer, generation, memory);
  }

  /** A term's occurrences and rows after this batch; empty if its occurrences stay the same. */
  private Optional<TermMemory> revised(String term, StoredLayer before) {
    TermMemory known = before.memory().getOrDefault(term, TermMemory.NONE);
    List<Occurrence> occurrences = known.updatedWith(byTerm.get(term));
    if (occurrences.equals(known.occurrences())) {
      return Optional.empty();
    }
    if (!occurrences.equals(ranked.getOrDefault(term, TermMemory.NONE).occurrences())) {
      ranked.put(term, new TermMemory(occurrences, rank(occurrences)));
    }
    return Optional.of(ranked.get(term));
  }

  private static boolean wasUploaded(StoredLayer stored, LexiconRow row) {
    return stored.layer().matches(row).contains(row) && stored.memoryOf(row).isEmpty();
  }

  private List<LexiconRow> rank(List<Occurrence> occurrences) {
    miner = miner == null ? new TermMiner(LayeredLexicon.bundled()) : miner.fresh();
    occurrences.forEach(occurrence -> miner.add(occurrence.sighting()));
    return miner.rows();
  }

  /** The terms with the lowest weights; among equals, the least recently changed. */
  private static List<String> weakest(Map<String, TermMemory> memory, int count) {
    if (count <= 0) {
      return List.of();
    }
    return memory.entrySet().stream()
        .map(term -> Map.entry(term.getKey(), term.getValue().bestWeight()))
        .sorted(Map.Entry.comparingByValue())
        .limit(count)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Replaces the rows that mining made for these terms. Uploaded rows are left alone. */
  private static Layer replaceRows(
      StoredLayer before, Map<String, TermMemory> memory, Set<String> terms, Layer reviewed) {
    Set<LexiconRow> outdated = new HashSet<>();
    List<LexiconRow> learned = new ArrayList<>();
    for (String term : terms) {
      List<LexiconRow> made = before.memory().getOrDefault(term, TermMemory.NONE).rows();
      outdated.addAll(made);
      for (LexiconRow row : memory.getOrDefault(term, TermMemory.NONE).rows()) {
        if (covering(reviewed, row).isEmpty() && made.containsAll(covering(before.layer(), row))) {
          learned.add(row);
          outdated.remove(row);
        }
      }
    }
    learned.sort(Comparator.comparingDouble(LexiconRow::weight).reversed());
    return before.layer().without(outdated).plus(learned);
  }

  /** The layer's rows that have this row's pair and apply in its region. */
  private static List<LexiconRow> covering(Layer layer, LexiconRow row) {
    return layer.matches(new LexiconRow(row.chinese(), row.english(), 1)).stream()
        .filter(found -> found.region() == Region.ANY || found.region() == row.region())
        .toList();
  }
}
