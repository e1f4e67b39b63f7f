package org.solrclir.internal.pipeline;

import java.util.List;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lattice.Lookup;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.select.Choice;

/**
 * What a strategy chooses among.
 *
 * @param words each word with its senses
 * @param phrases the translations of several words together that the index has
 */
public record Choices(List<Choice> words, List<Phrase> phrases) {
  /**
   * The choice among these senses of a word, after the user's pins and bans. A ban covers whatever
   * a field indexes like the banned term.
   */
  static Choice of(
      QueryText query,
      Reading word,
      double importance,
      List<Sense> senses,
      CorpusStatistics statistics) {
    String typed = query.typed(word.start(), word.end());
    Language from = Languages.of(typed);
    List<String> banned = query.lookup().banned(from, typed);
    Lookup.Allowed allowed =
        query
            .lookup()
            .allowed(
                from,
                typed,
                senses.stream()
                    .filter(
                        sense ->
                            sense.origin().isUsers() && sense.origin() != Origin.ADAPTED
                                || banned.stream()
                                    .noneMatch(term -> statistics.isAlike(term, sense.text())))
                    .toList());
    return new Choice(
        typed,
        query.originalStart(word.start()),
        query.originalEnd(word.end()),
        importance,
        allowed.senses().isEmpty()
            ? List.of(query.itself(word.start(), word.end(), 1))
            : allowed.senses(),
        allowed.confidences());
  }
}
