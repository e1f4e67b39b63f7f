package org.solrclir.segment;

import java.util.BitSet;
import java.util.List;
import org.solrclir.internal.lexicon.WordList;

/**
 * Finds the listed words that run from one word of a text into the next, for version 2 of the
 * tokenizer. A query for 科技股份 is one word, and must find the text that is cut as 科技|股份有限公司.
 *
 * <p>Such a word starts and ends where a word or one of its {@linkplain InnerWords#seams parts}
 * does. So 北京|大学生 (students in Beijing) does not have 北京大学 (Peking University).
 */
final class CrossingWords {
  /** Two characters across the end of a word are nearly always a coincidence. */
  private static final int MIN_LENGTH = 3;

  private final TextWindow window;
  private final Positions positions;
  private final WordPath path;
  private final InnerWords innerWords;
  private final List<WordList> lists;

  CrossingWords(
      TextWindow window,
      Positions positions,
      WordPath path,
      InnerWords innerWords,
      List<WordList> lists) {
    this.window = window;
    this.positions = positions;
    this.path = path;
    this.innerWords = innerWords;
    this.lists = lists;
  }

  /** Adds those that start in a word. */
  void add(Span word, List<Span> tokens) {
    addFrom(word.start(), word.end(), tokens);
    BitSet seams = innerWords.seams(word.start(), word.end());
    for (int at = seams.nextSetBit(0); at >= 0; at = seams.nextSetBit(at + 1)) {
      addFrom(at, word.end(), tokens);
    }
  }

  private void addFrom(int start, int wordEnd, List<Span> tokens) {
    for (WordList list : lists) {
      int node = WordList.ROOT;
      for (int end = start + 1; end <= window.length() && !positions.isOrdinal(end - 1); end++) {
        node = list.child(node, window.text[end - 1]);
        if (node == WordList.NONE) {
          break;
        }
        if (end > wordEnd
            && end - start >= MIN_LENGTH
            && list.isWord(node)
            && endsAPart(wordEnd, end)) {
          String respelling = list.respelling(node);
          String term =
              respelling != null ? respelling : new String(window.text, start, end - start);
          Span crossing = new Span(start, end, term);
          if (!tokens.contains(crossing)) {
            tokens.add(crossing);
          }
        }
      }
    }
  }

  /** Whether one of the words from {@code start} on, or a part of one, ends at an index. */
  private boolean endsAPart(int start, int index) {
    int last = start;
    while (path.end(last) < index) {
      last = path.end(last);
    }
    return path.end(last) == index || innerWords.seams(last, path.end(last)).get(index);
  }
}
