package org.solrclir.solr.internal.parser;

import java.util.HashMap;
import java.util.Map;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.ExtendedDismaxQParser;

/** The fields that a user may name in a query, by edismax's own reading of {@code uf}. */
final class UserFields extends ExtendedDismaxQParser {
  private final Map<String, Boolean> answers = new HashMap<>();

  UserFields(SolrParams localParams, SolrParams params, SolrQueryRequest request) {
    super("", localParams, params, request);
  }

  boolean allows(String name) {
    return answers.computeIfAbsent(name, this::keepsItsColon);
  }

  /** Edismax has no accessor for this, but escapes the colon after a name that it refuses. */
  private boolean keepsItsColon(String name) {
    String clause = name + ":x";
    return name.equals(getFieldName(clause, 0, clause.length()))
        && rebuildUserQuery(splitIntoClauses(clause, false), false).startsWith(name + ':');
  }
}
