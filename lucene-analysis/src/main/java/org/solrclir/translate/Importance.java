package org.solrclir.translate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.analysis.WordlistLoader;
import org.solrclir.internal.text.Cantonese;
import org.solrclir.internal.text.ScriptFolding;

/** How much a word of the query counts, by a list of function and request words. */
final class Importance {
  private static final LoadingCache<ScriptFolding, Importance> STANDARD =
      lists("importance-zh.txt", "importance-en.txt");
  private static final LoadingCache<ScriptFolding, Importance> CANTONESE =
      lists("importance-yue.txt", "importance-zh.txt", "importance-en.txt");

  /** A character on its own is vague, and often a piece of an unknown word. */
  private static final double SINGLE_CHARACTER = 0.7;

  private final Map<String, Double> listed = new HashMap<>();

  /** The words are folded as the query is, which makes 慨 of 嘅. The least weight holds. */
  private Importance(ScriptFolding folding, String... lists) throws IOException {
    for (String list : lists) {
      try (InputStream in = Importance.class.getResourceAsStream(list)) {
        for (String line : WordlistLoader.getLines(in, UTF_8)) {
          String[] words = line.split(" ");
          Arrays.stream(words)
              .skip(1)
              .forEach(
                  word -> listed.merge(folding.fold(word), Double.valueOf(words[0]), Math::min));
        }
      }
    }
  }

  private static LoadingCache<ScriptFolding, Importance> lists(String... names) {
    return Caffeine.newBuilder()
        .executor(Runnable::run)
        .weakKeys()
        .build(folding -> new Importance(folding, names));
  }

  /** The importance of words in this query. */
  static Importance in(String query, ScriptFolding folding) {
    return (Cantonese.isLanguageOf(query) ? CANTONESE : STANDARD).get(folding);
  }

  /** Whether a folded word is a function word, which is not searched. */
  boolean isFunctionWord(String word) {
    return listed.getOrDefault(word, 1.0) == 0;
  }

  /**
   * How much a word counts, from above 0 to 1. Chinese repeats a noun where English would use a
   * pronoun or nothing, so a word that comes n times counts only the root of n in all.
   */
  double of(Source source, Reading word, Collection<Reading> words) {
    String text = source.folded(word.start(), word.end());
    long times =
        words.stream()
            .filter(
                w -> w.length() == word.length() && source.folded(w.start(), w.end()).equals(text))
            .count();
    return once(source, word, text) / (source.isHan(word.start()) ? Math.sqrt(times) : 1);
  }

  private double once(Source source, Reading word, String text) {
    if (word.senses().get(0).origin().isUsers()
        || !(source.isHan(word.start()) || word.kind() == Reading.Kind.WORD)) {
      return 1;
    }
    double weight = listed.getOrDefault(text, 0.0);
    return (weight > 0 ? weight : 1) * (word.length() == 1 ? SINGLE_CHARACTER : 1);
  }
}
