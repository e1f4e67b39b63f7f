package org.solrclir.internal.adapting;

import java.util.stream.Stream;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** How well the lexicon leads a searcher to a term. */
record Coverage(LayeredLexicon lexicon, Language language) {
  /** A translation that gives this much of its weight back to the term is sure to find it. */
  private static final double LEADS_BACK = 0.3;

  private static final double UNESTABLISHED = 0.15;

  /**
   * The share of the term's translations that lead back to it: near 1 for a term with agreed
   * translations, and 0 for one that the lexicon lacks.
   */
  double of(String term) {
    return Stream.concat(Stream.of(term), lexicon.lemmas(term).stream())
        .mapToDouble(this::roundTrip)
        .max()
        .orElseThrow();
  }

  /** A Chinese term that is no established word is often one of several ways to say the thing. */
  private double currency(String chinese) {
    return lexicon
            .compiled()
            .words()
            .find(lexicon.key(chinese))
            .filter(WordList.Word::headword)
            .isPresent()
        ? 1
        : UNESTABLISHED;
  }

  private double roundTrip(String term) {
    return Math.min(
        1,
        lexicon.senses(language, term, Region.ANY).stream()
            .mapToDouble(
                sense ->
                    sense.weight()
                        * Math.min(1, sense.reverseWeight() / LEADS_BACK)
                        * currency(language == Language.CHINESE ? term : sense.text()))
            .sum());
  }
}
