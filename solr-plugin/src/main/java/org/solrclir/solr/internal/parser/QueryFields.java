package org.solrclir.solr.internal.parser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.search.DisMaxQParser;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.util.SolrPluginUtils;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.corpus.KeywordValues;
import org.solrclir.solr.internal.request.SearchFields;

/** The fields that a query searches, by {@code qf} or by name, with their aliases resolved. */
final class QueryFields {
  /** A question mark at the end of a word is taken to end a question. */
  private static final Pattern LATIN_WILDCARD =
      Pattern.compile("(?!.*\\p{IsHan}).*(?<!\\\\)(\\*|\\?\\w).*");

  private final IndexSchema schema;
  private final SolrParams params;
  private final Map<String, Float> byDefault;

  QueryFields(IndexSchema schema, SolrParams params) throws SyntaxError {
    this.schema = schema;
    this.params = params;
    byDefault = DisMaxQParser.parseQueryFields(schema, params);
    for (String name : byDefault.keySet()) {
      // Edismax would not notice, since an unknown field leaves no word to search for.
      if (schema.getFieldOrNull(name) == null && alias(name).isEmpty()) {
        throw new SyntaxError("Query Field '" + name + "' is not a valid field name");
      }
    }
  }

  /**
   * Text for a field of numbers, and wildcards in English or for a string field, are edismax's to
   * handle.
   */
  boolean isTranslatable(QuerySyntax.Piece piece) {
    if (piece.kind() == QueryLexer.Kind.TEXT && LATIN_WILDCARD.matcher(piece.text()).matches()) {
      return false;
    }
    if (piece.field() == null) {
      return true;
    }
    boolean wildcard =
        piece.kind() == QueryLexer.Kind.TEXT
            && (piece.text().contains("*") || piece.text().contains("?"));
    return resolve(Map.of(piece.field(), 1f)).stream()
        .anyMatch(field -> !wildcard || !KeywordValues.isKeyword(field));
  }

  /** The fields that the query's words are searched in. */
  List<SearchField> searchedBy(QuerySyntax syntax) {
    Map<String, Float> names = new HashMap<>();
    for (QuerySyntax.Piece piece : syntax.pieces()) {
      if (piece.hasWords()) {
        names.putAll(piece.field() == null ? byDefault : Map.of(piece.field(), 1f));
      }
    }
    return resolve(names);
  }

  private List<SearchField> resolve(Map<String, Float> names) {
    return SearchFields.resolve(schema, names, this::alias);
  }

  private Map<String, Float> alias(String name) {
    return SolrPluginUtils.parseFieldBoosts(params.get("f." + name + ".qf"));
  }
}
