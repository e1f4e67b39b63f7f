package org.solrclir.syntax;

import java.util.List;
import java.util.Optional;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Language;

/**
 * A query's triples, with what it takes to translate them.
 *
 * @param usage the triples of a corpus in the query's language, if there is one
 */
public record ParsedQuery(
    Language language, List<Triple> triples, Lexicon lexicon, Optional<TripleTable> usage) {

  /** Parses a query. Its usage is the first of the tables in its language, or else the bundled. */
  public static ParsedQuery of(String query, Lexicon lexicon, List<TripleTable> tables) {
    Language language = TripleTerms.language(query);
    return new ParsedQuery(
        language,
        new TripleParser(lexicon.compiled()).parse(query, language),
        lexicon,
        tables.stream()
            .filter(table -> table.language() == language)
            .findFirst()
            .or(() -> TripleTable.bundled(language)));
  }
}
