package org.solrclir.dictionaries;

import java.util.Comparator;
import java.util.List;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.LexiconCompiler;
import org.solrclir.internal.lexicon.TraditionalScript;
import org.solrclir.internal.text.Characters;

/** Each character's usual Traditional form, and the words in which a character has a choice. */
final class TraditionalSpellings {
  private TraditionalSpellings() {}

  static void addTo(LexiconCompiler compiler, Cedict cedict) {
    List<Cedict.Entry> entries =
        cedict.entries().stream()
            .filter(
                entry ->
                    entry.richness() > 0
                        && entry.simplified().length() == entry.traditional().length())
            .filter(
                entry ->
                    (entry.simplified() + entry.traditional()).chars().allMatch(Characters::isHan))
            .sorted(Comparator.comparingInt(Cedict.Entry::richness))
            .toList();
    Majorities<Character, Character> forms = new Majorities<>();
    for (Cedict.Entry entry : entries) {
      for (int i = 0; i < entry.simplified().length(); i++) {
        forms.vote(entry.simplified().charAt(i), entry.traditional().charAt(i), 1);
      }
    }
    for (Cedict.Entry entry : entries) {
      String word = entry.simplified();
      if (word.length() > 1
          && word.length() <= TraditionalScript.MAX_WORD_LENGTH
          && word.chars().anyMatch(c -> forms.isContested((char) c))) {
        // The richest reading comes last, and stays.
        compiler.annotate(Annex.TRADITIONAL, word, entry.traditional());
      }
    }
    forms.forEachWinner(
        (character, usual) -> {
          if (!usual.equals(character)) {
            compiler.annotate(Annex.TRADITIONAL, character.toString(), usual.toString());
          }
        });
  }
}
