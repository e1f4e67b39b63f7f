package org.solrclir.internal.select;

import java.util.List;
import java.util.stream.Stream;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.text.EnglishWords;

/** How far an index has a translation: whole, only word by word, or not at all. */
public final class Presence {
  private static final double SCATTERED = 0.25;

  private Presence() {}

  /** What must be {@linkplain Statistics#fetch fetched} to judge a translation. */
  public static Stream<String> expressions(String text) {
    return Stream.concat(Stream.of(text), words(text).stream());
  }

  private static List<String> words(String text) {
    return text.indexOf(' ') < 0 ? List.of() : EnglishWords.content(text);
  }

  /** The words of a translation of several that are not stop words. */
  public static List<String> indexedWords(String text, Statistics statistics) {
    return words(text).stream().filter(word -> !statistics.form(word).isEmpty()).toList();
  }

  /** 1 if the index has the translation, less if it has only all of its words, else 0. */
  public static double of(String text, Statistics statistics) {
    if (statistics.has(text)) {
      return 1;
    }
    List<String> indexed = indexedWords(text, statistics);
    return !indexed.isEmpty() && indexed.stream().allMatch(statistics::has) ? SCATTERED : 0;
  }
}
