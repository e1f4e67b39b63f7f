package org.solrclir.internal.triples;

import java.util.List;
import java.util.Optional;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.syntax.Triple;
import org.solrclir.model.Language;

/**
 * A query's triples, with what it takes to translate them.
 *
 * @param usage the triples of a corpus in the query's language, if there is one
 */
public record ParsedQuery(
    Language language, List<Triple> triples, LayeredLexicon lexicon, Optional<TripleTable> usage) {

  /** Parses a query, whose usage is the bundled table of its language, if there is one. */
  public static ParsedQuery of(String query, LayeredLexicon lexicon) {
    Language language = TripleTerms.language(query);
    List<Triple> triples = new TripleParser(lexicon.compiled()).parse(query, language);
    return new ParsedQuery(language, triples, lexicon, TripleTable.bundled(language));
  }

  /** This query with the first of the tables that is in its language, if any is. */
  public ParsedQuery withUsage(List<TripleTable> tables) {
    Optional<TripleTable> own = tables.stream().filter(t -> t.language() == language).findFirst();
    return new ParsedQuery(language, triples, lexicon, own.or(() -> usage));
  }
}
