package org.solrclir.dictionaries;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LexiconCompiler;
import org.solrclir.internal.names.CantoneseTraining;
import org.solrclir.internal.names.SoundTraining;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.lexicon.Sense;

/** How Chinese words are read, and what their characters stand for in foreign names. */
final class Pronunciations {
  private final Cedict cedict;
  private final ScriptFolding folding;
  private final Map<String, String> pinyin = new HashMap<>();

  Pronunciations(Cedict cedict, ScriptFolding folding) {
    this.cedict = cedict;
    this.folding = folding;
    // A character's usual reading is the one that most words give it.
    Majorities<String, String> readings = new Majorities<>();
    for (Cedict.Entry entry : cedict.entries()) {
      String word = Layer.key(entry.simplified(), folding);
      String[] syllables = Ecdict.lowerCase(entry.pinyin()).replaceAll(" [·,] ", " ").split(" ");
      int[] characters = word.codePoints().toArray();
      pinyin.putIfAbsent(word, String.join(" ", syllables));
      for (int i = 0; i < characters.length && characters.length == syllables.length; i++) {
        if (Characters.isHan(characters[i]) && syllables[i].matches("[a-z:]+[1-5]")) {
          readings.vote(Character.toString(characters[i]), syllables[i], entry.isProper() ? 5 : 1);
        }
      }
    }
    readings.forEachWinner(pinyin::put);
  }

  /** The letters for each initial and final of Jyutping, likeliest first. */
  static Map<String, List<String>> cantonesePriors() throws IOException {
    return DataFiles.fields("org/solrclir/dictionaries/jyutping-letters.tsv").stream()
        .filter(row -> !row[0].equals("#"))
        .collect(
            Collectors.toMap(
                row -> row[0],
                row -> Arrays.stream(row).skip(1).map(text -> text.replace("0", "")).toList()));
  }

  void addTo(LexiconCompiler compiler, PairTable pairs, Map<String, String> jyutping)
      throws IOException {
    Function<String, String> readingOf = character -> pinyin.getOrDefault(character, "");
    List<String> terms = pairs.chineseTerms();
    // Brands and titles are often translated by their meaning, and would teach false sounds.
    Set<PairTable.Source> sources =
        EnumSet.complementOf(EnumSet.of(PairTable.Source.GLOSSARY, PairTable.Source.TERM_LISTS));
    Function<String, List<Sense>> senses =
        term -> {
          List<String> listed = pairs.english(term, sources);
          return pairs.senses(term).stream()
              .filter(sense -> listed.contains(sense.text()))
              .toList();
        };
    Map<String, String> mandarin =
        SoundTraining.train(NameExamples.of(terms, senses, readingOf), readingOf);
    mandarin.forEach((context, tally) -> compiler.annotate(Annex.SOUNDS, context, tally));
    CantoneseTraining.train(
            NameExamples.ofHongKong(terms, senses), jyutping, cantonesePriors(), mandarin)
        .forEach((key, entry) -> compiler.annotate(Annex.CANTONESE_SOUNDS, key, entry));
    pinyin.forEach((word, reading) -> compiler.annotate(Annex.PINYIN, word, reading));
    cedict
        .surnames()
        .forEach(
            (name, readings) -> compiler.annotate(Annex.SURNAMES, folding.fold(name), readings));
  }
}
