package org.solrclir.segment;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.ChineseNumerals;

/** Finds the characters and the shorter words inside a word, for version 2 of the tokenizer. */
final class InnerWords {
  /**
   * How often a word of one character is indexed. Nearly every character is also part of unrelated
   * words, as 马 (horse) is of 马上 (at once), and a higher frequency ranks the word above those.
   */
  static final int FREQUENCY_OF_WHOLE_CHARACTER = 3;

  /** A longer word is read as a sequence of words of at most this length. */
  private static final int MAX_PART = 3;

  /** Outweighs any words' own costs, so that the reading with the fewest parts wins. */
  private static final float COST_OF_A_PART = 1000;

  private final TextWindow window;
  private final Positions positions;
  private final List<WordList> lists;

  /** A listed word with its cost. */
  private record Listed(Span span, float cost) {
    int length() {
      return span.end() - span.start();
    }
  }

  InnerWords(TextWindow window, Positions positions, List<WordList> lists) {
    this.window = window;
    this.positions = positions;
    this.lists = lists;
  }

  /** Adds what is indexed for a word besides the word itself. */
  void add(Span word, List<Span> tokens) {
    if (positions.count(word.start(), word.end()) == 1) {
      if (Characters.isHan(word.term().codePointAt(0))) {
        tokens.addAll(Collections.nCopies(FREQUENCY_OF_WHOLE_CHARACTER - 1, word));
      }
      return;
    }
    for (int at = word.start(); at < word.end(); at++) {
      if (positions.startsAt(at)) {
        tokens.add(part(word, at, Math.min(positions.end(at), word.end())));
      }
    }
    if (word.end() - word.start() > 2) {
      List<Listed> listed = listedInside(word);
      BitSet seams = seams(word, listed);
      for (Listed inner : listed) {
        Span span = inner.span;
        boolean straddles = inner.length() == 2 && seams.get(span.start() + 1);
        boolean cutsNumber = isInNumber(word, span.start()) || isInNumber(word, span.end());
        if (positions.count(span.start(), span.end()) > 1 && !straddles && !cutsNumber) {
          tokens.add(span);
        }
      }
    }
  }

  /** Whether an index is between two numerals of a word: 十二月 does not have 二月. */
  private boolean isInNumber(Span word, int index) {
    return index > word.start()
        && index < word.end()
        && ChineseNumerals.isNumeral(window.text[index - 1])
        && ChineseNumerals.isNumeral(window.text[index]);
  }

  /** The indexes at which two words of several characters meet inside a word. */
  BitSet seams(int start, int end) {
    if (end - start < 4) {
      return new BitSet();
    }
    Span word = new Span(start, end, new String(window.text, start, end - start));
    return seams(word, listedInside(word));
  }

  /** A part of a word, in the word's Simplified spelling. */
  private Span part(Span word, int start, int end) {
    boolean aligned = word.term().length() == word.end() - word.start();
    String term =
        aligned
            ? word.term().substring(start - word.start(), end - word.start())
            : new String(window.text, start, end - start);
    return new Span(start, end, term);
  }

  /** The shorter listed words, in the order of their starts. */
  private List<Listed> listedInside(Span word) {
    Map<Span, Listed> found = new LinkedHashMap<>();
    for (int start = word.start(); start < word.end(); start++) {
      for (WordList list : lists) {
        int node = positions.startsAt(start) ? WordList.ROOT : WordList.NONE;
        int limit = start == word.start() ? word.end() - 1 : word.end();
        for (int end = start + 1; end <= limit && node != WordList.NONE; end++) {
          node = list.child(node, window.text[end - 1]);
          boolean whole = end == word.end() || positions.startsAt(end);
          if (node != WordList.NONE && list.isWord(node) && whole) {
            Span span = part(word, start, end);
            found.put(span, new Listed(span, list.cost(node)));
          }
        }
      }
    }
    return List.copyOf(found.values());
  }

  /**
   * Where two words of several characters meet in the likeliest reading of a long word. Two
   * characters across such a place are no word there: 发展中|国家 does not have 中国.
   */
  private static BitSet seams(Span word, List<Listed> listed) {
    int length = word.end() - word.start();
    float[] costs = new float[length + 1];
    int[] steps = new int[length + 1];
    for (int at = length - 1, next = listed.size() - 1; at >= 0; at--) {
      costs[at] = COST_OF_A_PART + WordList.UNKNOWN_COST + costs[at + 1];
      steps[at] = 1;
      for (; next >= 0 && listed.get(next).span.start() == word.start() + at; next--) {
        Listed part = listed.get(next);
        float cost = COST_OF_A_PART + part.cost + costs[at + part.length()];
        if (part.length() <= MAX_PART && cost < costs[at]) {
          costs[at] = cost;
          steps[at] = part.length();
        }
      }
    }
    BitSet seams = new BitSet();
    for (int at = 0; at < length; at += steps[at]) {
      seams.set(word.start() + at + steps[at], steps[at] > 1 && steps[at + steps[at]] > 1);
    }
    return seams;
  }
}
