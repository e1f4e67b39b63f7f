package org.solrclir.internal.names;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.CompiledLexicon;

/** The ways in which English text spells Chinese names: Pinyin and Wade-Giles. */
public final class Romanization {
  private static final double WADE_GILES = 0.3;
  private static final double SURNAME_LAST = 0.4;
  private static final double HYPHENATED_PINYIN = 0.2;

  private final CompiledLexicon lexicon;

  /** Romanises by the readings in this lexicon. */
  public Romanization(CompiledLexicon lexicon) {
    this.lexicon = lexicon;
  }

  /**
   * A person's name in either order, joined and hyphenated, each with a weight of at most 1; the
   * usual spelling comes first. It is empty unless the lexicon knows the surname and the readings.
   */
  public Map<String, Double> person(String surname, String givenName) {
    Map<String, Double> spellings = new LinkedHashMap<>();
    List<String> readings = lexicon.list(Annex.SURNAMES, surname);
    List<Syllable> given = readings.isEmpty() ? List.of() : syllables(givenName);
    for (String reading : given.isEmpty() ? List.<String>of() : readings) {
      List<Syllable> family = parse(reading);
      String pinyin = join(family, Syllable::plain, "");
      String wadeGiles = join(family, Syllable::wadeGiles, "");
      addOrders(spellings, pinyin, join(given, Syllable::plain, ""), 1);
      addOrders(spellings, pinyin, join(given, Syllable::plain, "-"), HYPHENATED_PINYIN);
      addOrders(spellings, wadeGiles, join(given, Syllable::wadeGiles, "-"), WADE_GILES);
      addOrders(spellings, wadeGiles, join(given, Syllable::wadeGiles, ""), WADE_GILES / 2);
    }
    return spellings;
  }

  /** A place or a given name as one word, weighted as by {@link #person}. */
  public Map<String, Double> word(String name) {
    Map<String, Double> spellings = new LinkedHashMap<>();
    List<Syllable> syllables = syllables(name);
    if (!syllables.isEmpty()) {
      spellings.put(join(syllables, Syllable::plain, ""), 1.0);
      spellings.putIfAbsent(join(syllables, Syllable::wadeGiles, ""), WADE_GILES);
    }
    return spellings;
  }

  private static void addOrders(
      Map<String, Double> spellings, String surname, String given, double weight) {
    spellings.putIfAbsent(surname + ' ' + given, weight);
    spellings.putIfAbsent(given + ' ' + surname, weight * SURNAME_LAST);
  }

  /** A word's own reading, or else its characters'; empty if one has none. */
  private List<Syllable> syllables(String text) {
    List<Syllable> syllables =
        lexicon
            .lookUp(Annex.PINYIN, text)
            .map(Romanization::parse)
            .orElseGet(
                () ->
                    text.codePoints()
                        .mapToObj(
                            c -> lexicon.lookUp(Annex.PINYIN, Character.toString(c)).orElse(""))
                        .map(Syllable::parse)
                        .toList());
    return syllables.contains(new Syllable("")) ? List.of() : syllables;
  }

  private static List<Syllable> parse(String reading) {
    return Arrays.stream(reading.split(" ")).map(Syllable::parse).toList();
  }

  private static String join(
      List<Syllable> syllables, Function<Syllable, String> system, String joiner) {
    String text = syllables.stream().map(system).collect(Collectors.joining(joiner));
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
