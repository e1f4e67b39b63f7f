package org.solrclir.internal.lattice;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.WordlistLoader;

/** How much some words count in a query, from lists of function words and request words. */
public final class WordWeights {
  private final Map<String, Double> listed = new HashMap<>();

  /**
   * Reads the lists that lie beside a class. A word that is listed twice gets the lesser weight.
   *
   * @param folding folds the listed words as queries are folded
   */
  public WordWeights(Class<?> owner, UnaryOperator<String> folding, String... lists) {
    for (String list : lists) {
      try (InputStream in = owner.getResourceAsStream(list)) {
        for (String line : WordlistLoader.getLines(in, StandardCharsets.UTF_8)) {
          String[] words = line.split(" ");
          Arrays.stream(words)
              .skip(1)
              .forEach(
                  word -> listed.merge(folding.apply(word), Double.valueOf(words[0]), Math::min));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Whether a folded word is a function word, which is not searched. */
  public boolean isFunctionWord(String word) {
    return listed.getOrDefault(word, 1.0) == 0;
  }

  /** How much a folded word counts if it is searched, from above 0 to 1. */
  public double of(String word) {
    return isFunctionWord(word) ? 1 : listed.getOrDefault(word, 1.0);
  }
}
