package org.solrclir.examples;

import java.util.Collection;
import java.util.Map;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.translate.CandidateSource;

/** A source of one's own candidates: the products whose Chinese names are in the query. */
record Catalogue(Map<String, String> products) implements CandidateSource {
  @Override
  public Collection<LexiconRow> lookUp(String query) {
    return products.keySet().stream()
        .filter(query::contains)
        .map(name -> new LexiconRow(name, products.get(name), 1))
        .toList();
  }
}
