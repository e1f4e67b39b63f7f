package org.solrclir.internal.alignment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A sentence, cut into words. */
record Wording(String text, List<Word> words) {
  /** The part that a word can have in a term. */
  enum Kind {
    /** It can start or end a term. */
    CONTENT,
    /** It can stand inside a term, and is not aligned. */
    FUNCTION,
    /** A number, a letter, or English in Chinese text. It is aligned, but is no term. */
    LITERAL
  }

  /**
   * A word in its place.
   *
   * @param key the same for all its inflections, scripts and letter cases
   * @param joined whether it follows the word before with no punctuation between
   */
  record Word(String key, int start, int end, boolean joined, Kind kind) {}

  /** The words from one to another, both included. */
  record Span(int first, int last) {
    int size() {
      return last - first + 1;
    }

    Span with(Span other) {
      return new Span(Math.min(first, other.first), Math.max(last, other.last));
    }
  }

  int size() {
    return words.size();
  }

  Word get(int index) {
    return words.get(index);
  }

  /** The places of the words that are aligned. */
  int[] aligned() {
    return IntStream.range(0, size()).filter(i -> get(i).kind != Kind.FUNCTION).toArray();
  }

  List<String> alignedKeys() {
    return Arrays.stream(aligned()).mapToObj(i -> get(i).key).toList();
  }

  /** Whether the span has no punctuation, and starts and ends with a content word. */
  boolean isTerm(Span span) {
    return get(span.first).kind == Kind.CONTENT
        && get(span.last).kind == Kind.CONTENT
        && isJoined(span);
  }

  boolean isJoined(Span span) {
    return IntStream.rangeClosed(span.first + 1, span.last).allMatch(i -> get(i).joined);
  }

  String key(Span span, String separator) {
    return words.subList(span.first, span.last + 1).stream()
        .map(Word::key)
        .collect(Collectors.joining(separator));
  }

  String spelling(Span span) {
    return text.substring(get(span.first).start, get(span.last).end);
  }
}
