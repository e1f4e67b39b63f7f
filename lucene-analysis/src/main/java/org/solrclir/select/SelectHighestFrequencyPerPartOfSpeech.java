package org.solrclir.select;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Sense;

/**
 * The most frequent sense of each part of speech: Select-N-POS-Highest-Frequency of Bian and Chen
 * (2000, section 3.1.1). Senses with no part of speech are a class of their own.
 */
final class SelectHighestFrequencyPerPartOfSpeech extends WordByWord {
  @Override
  public String name() {
    return "frequent-per-pos";
  }

  @Override
  List<Sense> choose(List<Sense> senses, Statistics statistics) {
    return senses.stream()
        .collect(
            Collectors.groupingBy(Sense::partOfSpeech, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(group -> SelectHighestFrequency.mostFrequent(group, statistics))
        .toList();
  }
}
