package org.solrclir.solr.internal.dictionary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.mining.Sighting;
import org.solrclir.internal.mining.TermMiner;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Region;
import org.solrclir.solr.internal.dictionary.TermMemory.Witness;

/**
 * The sightings of some documents, and what they teach the mined layer. Teaching the same lesson
 * again changes nothing, so any replica may teach it. It is not for several threads.
 */
final class Lesson {
  private final long era;
  private final Map<String, Map<Long, List<Sighting>>> byTerm = new LinkedHashMap<>();

  /** Ranking is the costly part, and a write that another node overtook is made again. */
  private final Map<List<Witness>, List<LexiconRow>> ranked = new HashMap<>();

  /** The last term's miner, whose look-ups serve the next; null until a term is ranked. */
  private TermMiner miner;

  private int size;

  /** A lesson of documents that were indexed in this era of the layer. */
  Lesson(long era) {
    this.era = era;
  }

  long era() {
    return era;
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
    size += sightings.size();
  }

  /**
   * The layer after this lesson, or the same instance if it had nothing to learn.
   *
   * @param verdicts the user's layer, whose pairs need no more review
   */
  StoredLayer teach(StoredLayer before, Layer verdicts, int maxTerms) {
    if (before.era() != era) {
      return before;
    }
    Map<String, TermMemory> memory = new LinkedHashMap<>(before.memory());
    byTerm.forEach(
        (term, documents) -> {
          TermMemory known = memory.getOrDefault(term, TermMemory.NONE);
          List<Witness> witnesses = known.hearing(documents);
          if (!witnesses.equals(known.witnesses())) {
            memory.remove(term);
            memory.put(
                term, new TermMemory(witnesses, ranked.computeIfAbsent(witnesses, this::rank)));
          }
        });
    Set<String> touched = new HashSet<>(byTerm.keySet());
    for (String term : weakest(memory, memory.size() - maxTerms)) {
      memory.remove(term);
      touched.add(term);
    }
    Layer layer = revise(before, memory, touched, verdicts);
    return layer == before.layer() && memory.equals(before.memory())
        ? before
        : new StoredLayer(layer, era, memory);
  }

  private List<LexiconRow> rank(List<Witness> witnesses) {
    miner = miner == null ? new TermMiner(LayeredLexicon.bundled()) : miner.fresh();
    witnesses.forEach(witness -> miner.add(witness.sighting()));
    return miner.rows();
  }

  /** Among equals, those that have gone longest without news. */
  private static List<String> weakest(Map<String, TermMemory> memory, int count) {
    if (count <= 0) {
      return List.of();
    }
    return memory.entrySet().stream()
        .map(term -> Map.entry(term.getKey(), term.getValue().worth()))
        .sorted(Map.Entry.comparingByValue())
        .limit(count)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Swaps the rows that mining made for these terms, and touches no row that a user sent. */
  private static Layer revise(
      StoredLayer before, Map<String, TermMemory> memory, Set<String> terms, Layer verdicts) {
    Set<LexiconRow> outdated = new HashSet<>();
    List<LexiconRow> learned = new ArrayList<>();
    for (String term : terms) {
      List<LexiconRow> made = before.memory().getOrDefault(term, TermMemory.NONE).rows();
      outdated.addAll(made);
      for (LexiconRow row : memory.getOrDefault(term, TermMemory.NONE).rows()) {
        if (covering(verdicts, row).isEmpty() && made.containsAll(covering(before.layer(), row))) {
          learned.add(row);
          outdated.remove(row);
        }
      }
    }
    learned.sort(Comparator.comparingDouble(LexiconRow::weight).reversed());
    return before.layer().without(outdated).plus(learned);
  }

  /** The layer's rows that speak for this row's pair in its region. */
  private static List<LexiconRow> covering(Layer layer, LexiconRow row) {
    return layer.matches(new LexiconRow(row.chinese(), row.english(), 1)).stream()
        .filter(found -> found.region() == Region.ANY || found.region() == row.region())
        .toList();
  }
}
