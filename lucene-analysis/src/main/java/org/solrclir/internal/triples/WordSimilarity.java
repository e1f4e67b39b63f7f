package org.solrclir.internal.triples;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;

/**
 * How alike a word of the query and a word of the documents are, by the triples that they take part
 * in (Gao et al. 2002, equations 9, 13 and 14):
 *
 * <pre>
 * Sim(e, c) = sum(I(e, r, e') P(c' | e') + I(c, r, c') P(e' | c')) / (I(T(e)) + I(T(c)))
 * </pre>
 *
 * The sum is over the triples of the two words that have the same relation, and partners that the
 * lexicon pairs. All of a word's translations are equally probable. It is for one translation.
 */
final class WordSimilarity {
  private final LayeredLexicon lexicon;
  private final Language from;
  private final Map<String, List<String>> forward = new HashMap<>();
  private final Map<String, List<String>> backward = new HashMap<>();

  WordSimilarity(LayeredLexicon lexicon, Language from) {
    this.lexicon = lexicon;
    this.from = from;
  }

  /**
   * From 0 to 1, for the profile of a query's word and for a word of the documents with its own.
   */
  double of(WordProfile source, String word, WordProfile target) {
    double common = 0;
    for (TripleLink link : source.links()) {
      List<String> partners = forward.computeIfAbsent(link.partner(), p -> translations(from, p));
      for (String partner : partners) {
        double information = target.information(new TripleLink(word, link.role(), partner));
        if (information > 0) {
          List<String> back = backward.computeIfAbsent(partner, p -> translations(from.other(), p));
          common += source.information(link) / partners.size();
          common += back.contains(link.partner()) ? information / back.size() : 0;
        }
      }
    }
    return common == 0 ? 0 : common / (source.total() + target.total());
  }

  private List<String> translations(Language language, String word) {
    return lexicon.senses(language, word, Region.ANY).stream()
        .filter(sense -> sense.origin() != Origin.PHRASE)
        .map(sense -> lexicon.key(sense.text()))
        .distinct()
        .toList();
  }
}
