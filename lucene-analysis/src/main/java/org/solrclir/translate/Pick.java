package org.solrclir.translate;

import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.LexiconRow;

/** A reader's say, for one query, on how a word is translated. */
public record Pick(String word, String translation, Action action) {

  /** What to do with the translation. */
  public enum Action {
    /** Search for the word by its pinned translations only. */
    PIN,
    /** Let it lead the word's other translations. */
    ADD,
    /** Never search for the word by it. */
    BAN
  }

  LexiconRow row() {
    double weight = action == Action.BAN ? 0 : 1;
    return Characters.hasHan(word)
        ? new LexiconRow(word, translation, weight)
        : new LexiconRow(translation, word, weight);
  }
}
