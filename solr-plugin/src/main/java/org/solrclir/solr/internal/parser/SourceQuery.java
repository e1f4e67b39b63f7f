package org.solrclir.solr.internal.parser;

import java.util.List;
import java.util.Set;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.DisMaxQParser;
import org.apache.solr.search.SyntaxError;
import org.solrclir.corpus.SearchField;
import org.solrclir.solr.internal.request.QueryKey;
import org.solrclir.solr.internal.request.TranslationRequest;
import org.solrclir.translate.Translator;

/** A query as the user wrote it: its syntax, its fields and its parameters. */
public final class SourceQuery {
  private static final Set<String> ANY_WORD = Set.of("0", "0%", "1");

  private final SolrParams requestParams;
  private final UserFields userFields;
  private final QueryFields fields;
  private final QuerySyntax syntax;
  private final TranslationRequest toTranslate;
  private final boolean matchesAnyWord;

  /**
   * Reads and checks a query.
   *
   * @param localParams its local parameters, or null
   * @throws IllegalArgumentException if it is beyond a limit, or a parameter is malformed
   */
  public SourceQuery(
      String text, SolrParams localParams, SolrParams params, SolrQueryRequest request)
      throws SyntaxError {
    // A tag belongs to the clir parser, so the edismax parsers must not register under it.
    SolrParams local =
        EdismaxParams.without(EdismaxParams.unprefixed(localParams, request), CommonParams.TAG);
    requestParams = EdismaxParams.unprefixed(params, request);
    SolrParams all = SolrParams.wrapDefaults(local, requestParams);
    Translator.checkLength(text);
    EdismaxParams.checkBoosts(all);
    fields = new QueryFields(request.getSchema(), all);
    userFields = new UserFields(local, requestParams, request);
    syntax = QuerySyntax.of(text, userFields::allows);
    List<SearchField> searched = fields.searchedBy(syntax);
    QueryKey key = QueryKey.of(text, syntax.words(fields::isTranslatable), searched, all);
    toTranslate = new TranslationRequest(request, key, searched, local, all);
    matchesAnyWord =
        !syntax.hasStrictParts()
            && ANY_WORD.contains(
                DisMaxQParser.parseMinShouldMatch(request.getSchema(), all).strip());
  }

  /** What the translation service needs to know of the query. */
  public TranslationRequest toTranslate() {
    return toTranslate;
  }

  /** Whether any one word makes a hit: none is required or prohibited, and {@code mm} is 1. */
  boolean matchesAnyWord() {
    return matchesAnyWord;
  }

  QuerySyntax syntax() {
    return syntax;
  }

  QueryFields fields() {
    return fields;
  }

  UserFields userFields() {
    return userFields;
  }

  /** The request's boosts go to the main query alone, or a {@code bq} would boost itself. */
  SolrParams requestParams(QueryRole role) {
    return role.isMain()
        ? requestParams
        : EdismaxParams.without(requestParams, DisMaxParams.BQ, DisMaxParams.BF, "boost");
  }
}
