package org.solrclir.internal.association;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A run of words that stands near a term.
 *
 * @param nearness the sum of 1 / distance from the term, over its occurrences
 * @param snippets those that hold it
 */
record NGram(String key, List<PageWord> words, double nearness, List<Snippet> snippets) {
  private static final int MAX_WORDS = 6;

  /** The runs in the target's script that start and end with content words, nearest first. */
  static List<NGram> in(List<Snippet> snippets, Variety target, Predicate<PageWord> isContent) {
    Map<String, NGram> found = new LinkedHashMap<>();
    for (Snippet snippet : snippets) {
      List<PageWord> words = snippet.words();
      for (int from = 0; from < words.size(); from++) {
        if (!snippet.offers(from, target) || !isContent.test(words.get(from))) {
          continue;
        }
        boolean more = true;
        for (int to = from + 1; more && to - from <= MAX_WORDS; to++) {
          List<PageWord> run = words.subList(from, to);
          if (isContent.test(words.get(to - 1))) {
            String key = PageWord.key(run);
            double nearness = 1.0 / snippet.distance(from, to);
            found.merge(
                key, new NGram(key, run, nearness, new ArrayList<>(List.of(snippet))), NGram::plus);
          }
          more =
              to < words.size()
                  && snippet.offers(to, target)
                  && words.get(to).gap() != PageWord.Gap.PUNCTUATION;
        }
      }
    }
    return found.values().stream()
        .sorted(Comparator.comparingDouble(NGram::nearness).reversed())
        .toList();
  }

  private NGram plus(NGram other) {
    snippets.addAll(other.snippets);
    return new NGram(key, words, nearness + other.nearness, snippets);
  }
}
