package org.solrclir.internal.association;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Finds many terms in a page at once, as runs of whole words. */
final class TermFinder {
  /** Also what the maps answer for a missing edge, since no edge leads back to the root. */
  private static final int ROOT = 0;

  /** The term of this index stands at the words from {@code start} up to {@code end}. */
  record Hit(int term, int start, int end) {}

  private final Long2IntMap edges = new Long2IntOpenHashMap();
  private final Int2IntMap terms = new Int2IntOpenHashMap();

  /** A finder of distinct {@linkplain PageWord#key(List) keys}. */
  TermFinder(List<String> keys) {
    for (int term = 0; term < keys.size(); term++) {
      int node = ROOT;
      for (char c : keys.get(term).toCharArray()) {
        edges.putIfAbsent(edge(node, c), edges.size() + 1);
        node = edges.get(edge(node, c));
      }
      terms.put(node, term);
    }
  }

  private static long edge(int node, char c) {
    return (long) node << Character.SIZE | c;
  }

  List<Hit> find(List<PageWord> page) {
    List<Hit> hits = new ArrayList<>();
    for (int start = 0; start < page.size(); start++) {
      int node = follow(ROOT, page.get(start).key());
      for (int end = start + 1; node != ROOT; end++) {
        if (terms.containsKey(node)) {
          hits.add(new Hit(terms.get(node), start, end));
        }
        boolean stops = end == page.size() || page.get(end).gap() == PageWord.Gap.PUNCTUATION;
        node = stops ? ROOT : follow(node, page.get(end).key());
      }
    }
    return hits;
  }

  private int follow(int from, String key) {
    int node = from;
    for (int i = 0; i < key.length() && (i == 0 || node != ROOT); i++) {
      node = edges.get(edge(node, key.charAt(i)));
    }
    return node;
  }
}
