package org.solrclir.internal.association;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the paper asks of a search engine: the page counts and snippets of terms and candidates. */
final class Cooccurrences {
  private static final class Entry {
    final List<int[]> contexts = new ArrayList<>();
    final Map<Integer, Long> together = new HashMap<>();
    long pages;
  }

  private final Map<String, Integer> indexes = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final TermFinder finder;
  private long pages;

  /** Prepares to count terms and their candidates, all given by their keys. */
  Cooccurrences(Map<String, List<String>> candidates) {
    List<String> keys =
        Stream.concat(
                candidates.keySet().stream(), candidates.values().stream().flatMap(List::stream))
            .distinct()
            .toList();
    for (String key : keys) {
      indexes.put(key, entries.size());
      entries.add(new Entry());
    }
    candidates.forEach(
        (term, others) ->
            others.forEach(other -> entry(term).together.put(indexes.get(other), 0L)));
    finder = new TermFinder(keys);
  }

  private Entry entry(String key) {
    return entries.get(indexes.get(key));
  }

  void count(List<PageWord> page) {
    pages++;
    IntSet present = new IntOpenHashSet();
    for (TermFinder.Hit hit : finder.find(page)) {
      present.add(hit.term());
      List<int[]> contexts = entries.get(hit.term()).contexts;
      if (contexts.size() < Snippet.LIMIT) {
        contexts.add(Snippet.around(hit, page).features());
      }
    }
    for (int term : present) {
      Entry entry = entries.get(term);
      entry.pages++;
      entry.together.replaceAll((other, n) -> present.contains(other.intValue()) ? n + 1 : n);
    }
  }

  long pages(String key) {
    return entry(key).pages;
  }

  long together(String term, String candidate) {
    return entry(term).together.get(indexes.get(candidate));
  }

  double chiSquare(String term, String candidate) {
    return ChiSquare.of(together(term, candidate), pages(term), pages(candidate), pages);
  }

  List<int[]> contexts(String key) {
    return entry(key).contexts;
  }
}
