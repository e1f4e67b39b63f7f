package org.solrclir.dictionaries;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LexiconCompiler;
import org.solrclir.internal.names.SoundTraining;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.ScriptFolding;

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

  void addTo(LexiconCompiler compiler, PairTable pairs) {
    Function<String, String> readingOf = character -> pinyin.getOrDefault(character, "");
    SoundTraining.train(NameExamples.of(pairs.chineseTerms(), pairs::senses, readingOf), readingOf)
        .forEach((context, tally) -> compiler.annotate(Annex.SOUNDS, context, tally));
    pinyin.forEach((word, reading) -> compiler.annotate(Annex.PINYIN, word, reading));
    cedict
        .surnames()
        .forEach(
            (name, readings) -> compiler.annotate(Annex.SURNAMES, folding.fold(name), readings));
  }
}
