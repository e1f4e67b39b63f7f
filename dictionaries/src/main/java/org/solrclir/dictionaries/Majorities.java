package org.solrclir.dictionaries;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Finds the value that the entries most often give each key. Of equals, the least wins. */
final class Majorities<K, V extends Comparable<V>> {
  private final Map<K, Map<V, Integer>> votes = new HashMap<>();

  void vote(K key, V value, int weight) {
    votes.computeIfAbsent(key, unused -> new TreeMap<>()).merge(value, weight, Integer::sum);
  }

  /** Whether a key was given more than one value. */
  boolean isContested(K key) {
    return votes.get(key).size() > 1;
  }

  void forEachWinner(BiConsumer<K, V> action) {
    votes.forEach(
        (key, values) ->
            action.accept(
                key, Collections.max(values.entrySet(), Map.Entry.comparingByValue()).getKey()));
  }
}
