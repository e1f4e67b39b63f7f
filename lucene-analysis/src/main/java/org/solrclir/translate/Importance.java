package org.solrclir.translate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.analysis.WordlistLoader;

/** How much function words and request words count, from the list that comes with the library. */
final class Importance {
  private static final Map<String, Double> CHINESE = read("importance-zh.txt");

  private Importance() {}

  private static Map<String, Double> read(String name) {
    Map<String, Double> weights = new HashMap<>();
    try (InputStream in = Importance.class.getResourceAsStream(name)) {
      for (String line : WordlistLoader.getLines(in, UTF_8)) {
        String[] words = line.split(" ");
        Arrays.stream(words).skip(1).forEach(word -> weights.put(word, Double.valueOf(words[0])));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return weights;
  }

  /** The weight of a folded word: 0 for a function word, and 1 for an ordinary one. */
  static double of(String word) {
    return CHINESE.getOrDefault(word, 1.0);
  }

  /** Whether the list has the word at all. */
  static boolean lists(String word) {
    return CHINESE.containsKey(word);
  }
}
