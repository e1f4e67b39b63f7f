package org.solrclir.translate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.analysis.WordlistLoader;

/** How much a word of the query counts, by a list of function and request words. */
final class Importance {
  private static final Map<String, Double> LISTED = read("importance-zh.txt", "importance-en.txt");

  /** A character on its own is vague, and often a piece of an unknown word. */
  private static final double SINGLE_CHARACTER = 0.7;

  private Importance() {}

  private static Map<String, Double> read(String... names) {
    Map<String, Double> weights = new HashMap<>();
    Arrays.stream(names).forEach(name -> read(name, weights));
    return weights;
  }

  private static void read(String name, Map<String, Double> weights) {
    try (InputStream in = Importance.class.getResourceAsStream(name)) {
      for (String line : WordlistLoader.getLines(in, UTF_8)) {
        String[] words = line.split(" ");
        Arrays.stream(words).skip(1).forEach(word -> weights.put(word, Double.valueOf(words[0])));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a folded word is a function word, which is not searched. */
  static boolean isFunctionWord(String word) {
    return LISTED.getOrDefault(word, 1.0) == 0;
  }

  /**
   * How much a word counts, from above 0 to 1. Chinese repeats a noun where English would use a
   * pronoun or nothing, so a word that comes n times counts only the root of n in all.
   */
  static double of(Source source, Reading word, Collection<Reading> words) {
    String text = source.folded(word.start(), word.end());
    long times =
        words.stream()
            .filter(
                w -> w.length() == word.length() && source.folded(w.start(), w.end()).equals(text))
            .count();
    return once(source, word, text) / (source.isHan(word.start()) ? Math.sqrt(times) : 1);
  }

  private static double once(Source source, Reading word, String text) {
    if (word.senses().get(0).origin().isUsers()
        || !(source.isHan(word.start()) || word.kind() == Reading.Kind.WORD)) {
      return 1;
    }
    double listed = LISTED.getOrDefault(text, 0.0);
    return (listed > 0 ? listed : 1) * (word.length() == 1 ? SINGLE_CHARACTER : 1);
  }
}
