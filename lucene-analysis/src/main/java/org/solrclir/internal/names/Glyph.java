package org.solrclir.internal.names;

import java.util.Comparator;
import java.util.List;

/**
 * A character that may be written for some letters.
 *
 * @param emission the probability of the letters, given the character
 * @param prior the probability of the character in a name, whatever comes before it
 * @param followers the characters that have been seen after it
 */
record Glyph(String han, double emission, double prior, Tally followers) {

  /** So many of the glyphs for the same letters, likeliest first. */
  static List<Glyph> likeliest(List<Glyph> glyphs, int most) {
    return glyphs.stream()
        .sorted(
            Comparator.comparingDouble((Glyph glyph) -> -glyph.emission * glyph.prior)
                .thenComparing(Glyph::han))
        .limit(most)
        .toList();
  }
}
