package org.solrclir.segment;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.text.Atoms;

/** Finds the best path of words through a buffer of folded text. It reuses its arrays. */
final class WordPath {
  private final WordList[] lists;
  private final boolean longestMatch;

  // For each position that starts an atom: the first word of the best path from there to the end.
  private final int[] ends;
  private final String[] respellings;
  private final float[] costs;
  private final int[] atomEnds;

  WordPath(List<WordList> lists, SegmentationMode mode) {
    int capacity = TextWindow.CAPACITY;
    this.lists = lists.toArray(WordList[]::new);
    longestMatch = mode == SegmentationMode.LONGEST_MATCH;
    ends = new int[capacity];
    respellings = new String[capacity];
    costs = new float[capacity + 1];
    atomEnds = new int[capacity + 1];
  }

  void find(char[] text, int length) {
    find(text, length, start -> false);
  }

  /** Finds a path on which no word runs over an index that is a {@code barrier}. */
  void find(char[] text, int length, IntPredicate barrier) {
    Arrays.fill(atomEnds, 0, length, 0);
    for (int start = 0; start < length; start = atomEnds[start]) {
      atomEnds[start] = Atoms.end(text, start, length);
    }
    atomEnds[length] = length;
    costs[length] = 0;
    for (int start = length - 1, limit = length; start >= 0; start--) {
      if (atomEnds[start] != 0) {
        ends[start] = atomEnds[start];
        respellings[start] = null;
        costs[start] = WordList.UNKNOWN_COST + costs[atomEnds[start]];
        for (WordList list : lists) {
          tryWords(list, text, start, limit);
        }
        limit = barrier.test(start) ? start : limit;
      }
    }
  }

  private void tryWords(WordList list, char[] text, int start, int limit) {
    int node = WordList.ROOT;
    for (int end = start + 1; end <= limit; end++) {
      node = list.child(node, text[end - 1]);
      if (node == WordList.NONE) {
        return;
      }
      if (list.isWord(node) && atomEnds[end] != 0) {
        float cost = list.cost(node) + costs[end];
        if (longestMatch ? end >= ends[start] : cost <= costs[start]) {
          ends[start] = end;
          costs[start] = cost;
          respellings[start] = list.respelling(node);
        }
      }
    }
  }

  /** The end of the word that the path has at {@code start}. */
  int end(int start) {
    return ends[start];
  }

  /** Whether the path has a word at {@code start}, and not punctuation or a symbol. */
  boolean isWord(TextWindow window, int start) {
    return ends[start] > atomEnds[start] || Atoms.isWord(window.text, start, window.length());
  }

  /** The Simplified spelling of the word at {@code start}, or null where it is the text itself. */
  String respelling(int start) {
    return respellings[start];
  }
}
