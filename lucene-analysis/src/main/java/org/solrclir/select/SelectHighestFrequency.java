package org.solrclir.select;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Sense;

/**
 * The sense that occurs most often in the documents: Select-Highest-Frequency of Bian and Chen
 * (2000, section 3.1.1). The dictionary's order settles a tie.
 */
final class SelectHighestFrequency extends WordByWord {
  @Override
  public String name() {
    return "frequent";
  }

  @Override
  List<Sense> choose(List<Sense> senses, Statistics statistics) {
    return List.of(mostFrequent(senses, statistics));
  }

  static Sense mostFrequent(List<Sense> senses, Statistics statistics) {
    return Collections.max(
        senses,
        Comparator.comparingLong(sense -> statistics.frequency(sense.text()).occurrences()));
  }
}
