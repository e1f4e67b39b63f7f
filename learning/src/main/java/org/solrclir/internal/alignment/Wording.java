package org.solrclir.internal.alignment;

import java.util.List;
import java.util.stream.Collectors;

/** A sentence or a part of one, cut into words. */
record Wording(List<Word> words) {
  /**
   * A word in its place.
   *
   * @param key the same for all its inflections, scripts and letter cases
   * @param joined whether it follows the word before with no punctuation between
   * @param content whether it can start or end a term
   */
  record Word(String key, String spelling, boolean joined, boolean content) {}

  int size() {
    return words.size();
  }

  Word get(int index) {
    return words.get(index);
  }

  Wording part(int start, int end) {
    return new Wording(words.subList(start, end));
  }

  List<String> keys() {
    return words.stream().map(Word::key).toList();
  }

  String spelling(String separator) {
    return words.stream().map(Word::spelling).collect(Collectors.joining(separator));
  }
}
