package org.solrclir.internal.phrases;

import java.util.List;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** A phrase and its translation, aligned word by word, in the order of the Chinese. */
record Example(List<Word> words) {
  /**
   * What may stand between the halves of a phrase that English turns round, as in "rate of flow".
   * Their order is part of the compiled format.
   */
  static final List<String> LINKS =
      List.of("", "of", "of the", "of a", "for", "in", "on", "to", "by", "with", "from", "at");

  /** The {@linkplain Word#turn turn} of a word whose successor follows it in English too. */
  static final int STRAIGHT = LINKS.size();

  /**
   * Particles that English has no word for, such as the 氏 of 欧氏几何. They go with the word before.
   */
  private static final String SILENT = "的之氏";

  /** The word without a silent particle at its end. */
  static String bare(String word) {
    int last = word.length() - 1;
    return last > 0 && SILENT.indexOf(word.charAt(last)) >= 0 ? word.substring(0, last) : word;
  }

  /** The senses of a word, or else of what stands before its particle. */
  static List<Sense> senses(LayeredLexicon lexicon, String word) {
    List<Sense> senses = lexicon.senses(Language.CHINESE, word, Region.ANY);
    return senses.isEmpty() && !bare(word).equals(word)
        ? lexicon.senses(Language.CHINESE, bare(word), Region.ANY)
        : senses;
  }

  /**
   * A Chinese word and its rendering in the example.
   *
   * @param turn {@link #STRAIGHT}, or the place in {@link #LINKS} of the link by which English puts
   *     the rest of the phrase first
   */
  record Word(String chinese, String english, int turn) {}
}
