package org.solrclir.solr.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.List;
import org.apache.lucene.index.Term;

/** Index terms in JSON, each as a pair of its field and its text. */
public final class JsonTerms {
  private static final int MAX_TERMS = 20_000;

  private JsonTerms() {}

  /** The terms as lists, in the index's order. */
  public static List<List<String>> write(Collection<Term> terms) {
    return terms.stream().sorted().map(term -> List.of(term.field(), term.text())).toList();
  }

  /** Reads what {@link #write} made. */
  public static List<Term> read(JsonNode json) {
    return Json.list(
        json,
        "terms",
        MAX_TERMS,
        pair -> new Term(Json.text(pair.path(0), "field"), Json.text(pair.path(1), "term")));
  }
}
