package org.solrclir.internal.names;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.CompiledLexicon;

/**
 * {@link Romanization} turned round: the characters that a name in Pinyin or Wade-Giles may stand
 * for. Only an index can tell which are meant. It is safe to share.
 */
public final class Homophones {
  private static final int MAX_GLYPHS = 24;
  private static final double WADE_GILES = 0.2;

  /** How far a common character is preferred; names favour some that are rare in other text. */
  private static final double SHARPNESS = 4;

  private static final LoadingCache<CompiledLexicon, Homophones> TABLES =
      Caffeine.newBuilder().executor(Runnable::run).weakKeys().build(Homophones::new);

  private final Tally nothing = new Tally();
  private final Map<String, List<Glyph>> characters = new HashMap<>();
  private final Map<String, List<Glyph>> surnames = new HashMap<>();

  private Homophones(CompiledLexicon lexicon) {
    for (char c = '\u4E00'; c <= '\u9FFF'; c++) {
      String han = String.valueOf(c);
      if (lexicon.folding().fold(c) == c) {
        double prior = Math.exp(SHARPNESS * (lexicon.words().commonness(c) - 1));
        lexicon.list(Annex.PINYIN, han).forEach(reading -> add(characters, han, reading, prior));
        lexicon.list(Annex.SURNAMES, han).forEach(reading -> add(surnames, han, reading, prior));
      }
    }
    characters.replaceAll((syllable, all) -> Glyph.likeliest(all, MAX_GLYPHS));
  }

  private void add(Map<String, List<Glyph>> table, String han, String reading, double prior) {
    Syllable syllable = Syllable.parse(reading);
    Map<String, Double> systems = new HashMap<>(Map.of(syllable.plain(), 1.0));
    systems.putIfAbsent(syllable.wadeGiles(), WADE_GILES);
    systems.forEach(
        (letters, emission) ->
            table
                .computeIfAbsent(letters, key -> new ArrayList<>())
                .add(new Glyph(han, emission, prior, nothing)));
  }

  /** The homophones by the readings in a lexicon. */
  public static Homophones of(CompiledLexicon lexicon) {
    return TABLES.get(lexicon);
  }

  /** The spellings of a place or a given name: none unless it is one or two syllables. */
  public Spellings word(String name) {
    return spellings("", Transliteration.letters(name));
  }

  /** The spellings of a person's name, surname first: none unless that is a Chinese surname. */
  public Spellings person(String surname, String givenName) {
    String family = Transliteration.letters(surname);
    return surnames.containsKey(family)
        ? spellings(family, Transliteration.letters(givenName))
        : Spellings.NONE;
  }

  private Spellings spellings(String surname, String given) {
    String letters = surname + given;
    return new Spellings(
        letters.length(),
        nothing,
        (start, end) -> {
          if (start < surname.length()) {
            return start == 0 && end == surname.length() ? surnames.get(surname) : List.of();
          }
          return start == surname.length() || end == letters.length()
              ? characters.getOrDefault(letters.substring(start, end), List.of())
              : List.of();
        });
  }
}
