package org.solrclir.internal.lang.en;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.model.Language;

/** The other ways in which a document may write an English translation. */
final class EnglishVariants {

  // The share of a translation's weight that each kind of variant gets.
  private static final double INFLECTION_SHARE = 0.5;
  private static final double RELATIVE_SHARE = 0.2;
  private static final double COMPOUND_SHARE = 0.7;
  private static final double ACRONYM_SHARE = 0.3;

  private EnglishVariants() {}

  /** Each variant, with the share of the translation's weight that it gets. */
  static Map<String, Double> of(String text, CompiledLexicon lexicon) {
    Map<String, Double> variants = new LinkedHashMap<>();
    String[] words = text.split("[ -]");
    if (words.length == 0) {
      return variants;
    }
    for (int i = 0; i < words.length; i++) {
      for (String spelling : lexicon.list(Annex.SPELLINGS, words[i])) {
        variants.put(replace(words, i, spelling), 1.0);
      }
    }
    int last = words.length - 1;
    for (String form : lexicon.list(Annex.INFLECTIONS, words[last])) {
      variants.putIfAbsent(replace(words, last, form), INFLECTION_SHARE);
    }
    if (words.length == 1) {
      lexicon.list(Annex.RELATIVES, text).stream()
          .limit(3)
          .forEach(r -> variants.putIfAbsent(r, RELATIVE_SHARE));
      opened(text, lexicon).ifPresent(open -> variants.putIfAbsent(open, COMPOUND_SHARE));
    } else if (words.length == 2) {
      variants.putIfAbsent(words[0] + words[1], COMPOUND_SHARE);
    }
    List<String> content = EnglishWords.content(text);
    if (content.size() > 2) {
      String initials =
          content.stream().map(word -> word.substring(0, 1)).collect(Collectors.joining());
      variants.putIfAbsent(initials.toUpperCase(Locale.ROOT), ACRONYM_SHARE);
    }
    return variants;
  }

  /** "filesystem" as "file system", if the lexicon has it so. */
  private static Optional<String> opened(String word, CompiledLexicon lexicon) {
    return IntStream.range(3, word.length() - 2)
        .mapToObj(at -> word.substring(0, at) + ' ' + word.substring(at))
        .filter(
            open ->
                Stream.of(open, open.replace(' ', '-'))
                    .anyMatch(t -> lexicon.has(Language.ENGLISH, t)))
        .findFirst();
  }

  private static String replace(String[] words, int index, String word) {
    String[] changed = words.clone();
    changed[index] = word;
    return String.join(" ", changed);
  }
}
