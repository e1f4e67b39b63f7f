package org.solrclir.internal.pipeline;

import java.util.List;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lattice.Lookup;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Phrase;
import org.solrclir.select.Choice;

/**
 * What a strategy chooses among.
 *
 * @param words each word with its senses
 * @param phrases the translations of several words together that the index has
 */
public record Choices(List<Choice> words, List<Phrase> phrases) {
  /** The choice among these senses of a word, after the user's pins and bans. */
  static Choice of(QueryText query, Reading word, double importance, List<Sense> senses) {
    String typed = query.typed(word.start(), word.end());
    Lookup.Allowed allowed = query.lookup().allowed(Languages.of(typed), typed, senses);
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
