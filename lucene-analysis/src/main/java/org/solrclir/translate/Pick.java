package org.solrclir.translate;

import org.solrclir.internal.lang.Languages;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;

/** A reader's instruction, for one query, on how a word is translated. */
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

  /**
   * Whether it pins or bans a spelling in the word's own language, such as the word as it was
   * typed. No dictionary row can say that.
   */
  boolean isOfSpelling() {
    return action != Action.ADD
        && Languages.of(word) == Languages.of(translation)
        && translation.codePoints().anyMatch(Character::isLetterOrDigit);
  }

  LexiconRow row() {
    double weight = action == Action.BAN ? 0 : 1;
    return Languages.of(word) == Language.CHINESE
        ? new LexiconRow(word, translation, weight)
        : new LexiconRow(translation, word, weight);
  }
}
