package org.solrclir.internal.association;

import java.util.List;

/**
 * A term, from {@code start} up to {@code end}, and the words around it, as a search shows them.
 */
record Snippet(List<PageWord> words, int start, int end) {
  /** How many snippets are kept of any term: as many as the paper took from its search engine. */
  static final int LIMIT = 100;

  /** How many words are kept on each side. */
  private static final int REACH = 8;

  static Snippet around(TermFinder.Hit hit, List<PageWord> page) {
    int from = Math.max(0, hit.start() - REACH);
    int to = Math.min(page.size(), hit.end() + REACH);
    return new Snippet(List.copyOf(page.subList(from, to)), hit.start() - from, hit.end() - from);
  }

  /** Whether the word at this index is outside the term, and in this variety's script. */
  boolean offers(int index, Variety variety) {
    return (index < start || index >= end) && variety.writes(words.get(index));
  }

  /** How far a run of words is from the term: 1 if they touch. */
  int distance(int from, int to) {
    return 1 + (from >= end ? from - end : start - to);
  }

  /** The hashes of the words' keys. */
  int[] features() {
    int[] features = new int[words.size()];
    for (int i = 0; i < features.length; i++) {
      features[i] = words.get(i).key().hashCode();
    }
    return features;
  }
}
