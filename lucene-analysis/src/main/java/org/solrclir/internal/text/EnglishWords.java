package org.solrclir.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The words of an English term or gloss. */
public final class EnglishWords {
  private static final Pattern SEPARATORS = Pattern.compile("'s\\b|[^\\p{L}\\p{N}+#]+");
  private static final Set<String> LINKING =
      Set.of(
          "a", "an", "and", "as", "at", "be", "by", "for", "from", "in", "into", "of", "on", "or",
          "the", "to", "with");

  private EnglishWords() {}

  /** The words, in lower case. */
  public static List<String> of(String text) {
    return SEPARATORS
        .splitAsStream(text.toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** The words in lower case, without articles, prepositions and conjunctions. */
  public static List<String> content(String text) {
    return of(text).stream().filter(word -> !LINKING.contains(word)).toList();
  }
}
