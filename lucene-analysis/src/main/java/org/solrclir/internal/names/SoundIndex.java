package org.solrclir.internal.names;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A {@link SoundModel} turned round: the characters that foreign names write for each piece. */
final class SoundIndex {
  private static final int MAX_GLYPHS = 12;
  private static final double LEAST_EMISSION = 1e-3;

  private final Map<Sound.Place, Map<String, List<Glyph>>> glyphs =
      new EnumMap<>(Sound.Place.class);
  private final Tally firsts;

  SoundIndex(SoundModel model) {
    Tally characters = model.tally(NameChain.CHINESE.tag());
    firsts = model.tally(NameChain.CHINESE.tag() + NameChain.START);
    for (Sound.Place place : Sound.Place.values()) {
      Map<String, List<Glyph>> byPiece = new HashMap<>();
      for (String han : characters.outcomes()) {
        if (han.equals(NameChain.END)) {
          continue;
        }
        double prior = characters.probability(han, NameChain.CHINESE.unseen());
        Tally followers = model.tally(NameChain.CHINESE.tag() + han);
        Sound sound = model.newSound(han, place);
        for (String piece : sound.seenPieces()) {
          double emission = sound.probability(LetterGroup.of(piece));
          if (emission >= LEAST_EMISSION) {
            byPiece
                .computeIfAbsent(piece, p -> new ArrayList<>())
                .add(new Glyph(han, emission, prior, followers));
          }
        }
      }
      byPiece.replaceAll((piece, all) -> Glyph.likeliest(all, MAX_GLYPHS));
      glyphs.put(place, byPiece);
    }
  }

  /** The spellings of a word in the letters a to z. */
  Spellings spellings(String word) {
    // Every character takes a letter or more here, and the x of Alex needs two characters.
    String letters = word.replaceAll("(?<=.)x", "ks");
    return new Spellings(
        letters.length(),
        firsts,
        (start, end) ->
            glyphs
                .get(
                    end == letters.length()
                        ? Sound.Place.LAST
                        : start == 0 ? Sound.Place.FIRST : Sound.Place.INNER)
                .getOrDefault(letters.substring(start, end), List.of()));
  }
}
