package org.solrclir.internal.names;

import java.util.List;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.WordPattern;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.model.Region;

/**
 * Characters as a foreign name, read in Mandarin, and in Cantonese too where they are odd for a
 * Mandarin name or the reader is in Hong Kong.
 */
public final class ChineseSpelling {
  /** The least evidence of a match in Cantonese, for each character, after the region's penalty. */
  private static final double LEAST_EVIDENCE = 2;

  /** The most that a character of Hong Kong's names costs. They are too few for a Markov chain. */
  private static final double HONG_KONG_CHARACTER_COST = 8;

  /**
   * How readily a region's names are read in Cantonese.
   *
   * @param leastCost what each character must cost as part of a Mandarin name, on average
   * @param penalty what is taken off the evidence of a match
   */
  private record Readiness(double leastCost, double penalty) {
    /** A query in Traditional characters counts as Taiwan's, though it may be Hong Kong's. */
    static Readiness of(Region region) {
      return switch (region) {
        case HK -> new Readiness(0, 0);
        case TW -> new Readiness(6.5, 1.5);
        case CN, ANY -> new Readiness(8, 4);
      };
    }
  }

  private final String chinese;
  private final Transliteration mandarin;
  private final Readiness readiness;
  private final double mandarinCost;

  /** Characters that are folded already. */
  public ChineseSpelling(String chinese, Region region, CompiledLexicon lexicon) {
    this.chinese = chinese;
    mandarin = Transliteration.of(lexicon);
    readiness = Readiness.of(region);
    mandarinCost = mandarin.cost(chinese);
  }

  private boolean mayBeCantonese() {
    return mandarinCost >= readiness.leastCost * chinese.length()
        && mandarin.cantonese().canRead(chinese);
  }

  /** Whether every character was in one of the Hong Kong names that the model learnt from. */
  private boolean hasHongKongCharacters() {
    return mayBeCantonese() && chinese.chars().allMatch(mandarin.cantonese()::hasSeen);
  }

  /** The negative logarithm of the probability that a name is written so. */
  public double cost() {
    return hasHongKongCharacters()
        ? Math.min(mandarinCost, HONG_KONG_CHARACTER_COST * chinese.length() + readiness.penalty)
        : mandarinCost;
  }

  /** Characters that no known name has fall back on their syllables, and would match too easily. */
  public boolean hasNameCharacters() {
    return chinese.chars().anyMatch(mandarin::hasSeen) || hasHongKongCharacters();
  }

  /** The spellings to look for in a corpus, one pattern for each reading. */
  public List<WordPattern> patterns() {
    return (mayBeCantonese() ? Stream.of(mandarin, mandarin.cantonese()) : Stream.of(mandarin))
        .map(model -> model.pattern(chinese))
        .toList();
  }

  /** As {@link Transliteration#evidence}, in the reading that explains the word better. */
  public double evidence(String word) {
    double inMandarin = mandarin.evidence(chinese, word);
    if (!mayBeCantonese()) {
      return inMandarin;
    }
    double inCantonese = mandarin.cantonese().evidence(chinese, word) - readiness.penalty;
    return inCantonese >= LEAST_EVIDENCE * chinese.length()
        ? Math.max(inMandarin, inCantonese)
        : inMandarin;
  }
}
