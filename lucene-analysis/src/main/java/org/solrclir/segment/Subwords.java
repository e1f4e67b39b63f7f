package org.solrclir.segment;

import org.solrclir.internal.lexicon.WordList;

/** The listed characters and shorter words inside a word, such as 信, 信息 and 检索 in 信息检索. */
final class Subwords {
  private static final int MAX_LENGTH = 3;

  private final WordList words;
  private String word = "";
  private int start;
  private int end;

  Subwords(WordList words) {
    this.words = words;
  }

  /** Starts on another word. */
  void reset(String newWord) {
    word = newWord;
    start = 0;
    end = 0;
  }

  /** Moves to the next subword, if there is one. */
  boolean next() {
    while (start < word.length()) {
      if (++end > Math.min(word.length(), start + MAX_LENGTH)) {
        end = ++start;
      } else if (end - start < word.length() && words.find(text()).isPresent()) {
        return true;
      }
    }
    return false;
  }

  String text() {
    return word.substring(start, end);
  }
}
