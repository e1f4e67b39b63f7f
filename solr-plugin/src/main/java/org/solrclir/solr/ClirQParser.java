package org.solrclir.solr;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.DisMaxQParser;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.util.SolrPluginUtils;
import org.solrclir.corpus.SearchField;
import org.solrclir.model.Translation;
import org.solrclir.query.ClauseBudget;
import org.solrclir.translate.Translator;

/** Takes a query from text, by way of its translation, to a Lucene query. */
final class ClirQParser extends QParser {
  private final Translations translations;
  private final SolrParams all;
  private QParser edismax;

  ClirQParser(
      String text,
      SolrParams localParams,
      SolrParams params,
      SolrQueryRequest request,
      Translations translations) {
    super(
        text == null ? "" : text,
        ClirParams.unprefixed(localParams, request),
        ClirParams.unprefixed(params, request),
        request);
    this.translations = translations;
    all = SolrParams.wrapDefaults(this.localParams, this.params);
  }

  @Override
  public Query parse() throws SyntaxError {
    try {
      Translator.checkLength(qstr);
      Map<String, Float> queryFields = DisMaxQParser.parseQueryFields(req.getSchema(), all);
      QuerySyntax syntax = new QuerySyntax(qstr, new UserFields(this));
      Translation translation =
          translations.of(
              this, syntax.words(this::isTranslatable), searchedFields(queryFields, syntax));
      return build(syntax, translation);
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
    } catch (IOException e) {
      throw new SolrException(SolrException.ErrorCode.SERVER_ERROR, "cannot read the index", e);
    }
  }

  /** Text for a field of numbers, and a wildcard for a string field, are edismax's to handle. */
  private boolean isTranslatable(QuerySyntax.Piece piece) {
    if (piece.field() == null) {
      return true;
    }
    boolean wildcard = piece.text().contains("*") || piece.text().contains("?");
    return resolve(Map.of(piece.field(), 1f)).stream()
        .anyMatch(field -> !wildcard || !SearchFields.isKeyword(req.getSchema(), field));
  }

  private List<SearchField> searchedFields(Map<String, Float> queryFields, QuerySyntax syntax) {
    Map<String, Float> names = new HashMap<>();
    for (QuerySyntax.Piece piece : syntax.pieces()) {
      if (piece.hasWords()) {
        names.putAll(piece.field() == null ? queryFields : Map.of(piece.field(), 1f));
      }
    }
    return resolve(names);
  }

  private List<SearchField> resolve(Map<String, Float> names) {
    return SearchFields.resolve(
        req.getSchema(),
        names,
        name -> SolrPluginUtils.parseFieldBoosts(all.get("f." + name + ".qf")));
  }

  /**
   * Builds the query, dropping the lightest translations for as long as it has too many clauses.
   */
  private Query build(QuerySyntax syntax, Translation full) throws SyntaxError, IOException {
    int limit =
        Math.min(
            IndexSearcher.getMaxClauseCount(),
            req.getCore().getSolrConfig().booleanQueryMaxClauseCount);
    for (Translation translation = full; ; ) {
      Query built = null;
      int leaves = 2 * limit;
      try {
        edismax =
            new TranslatedEdismax(
                this,
                syntax,
                translation,
                new Placeholders(syntax, translation, this::isTranslatable));
        built = edismax.parse();
        leaves = built == null ? 0 : ClauseBudget.leaves(built);
        if (leaves <= limit && built != null && !syntax.isPlain()) {
          // Boosts that overflow, and the like, would otherwise surface later as a server error.
          req.getSearcher().rewrite(built);
        }
      } catch (IndexSearcher.TooManyClauses e) {
        leaves = Math.max(leaves, 2 * limit);
      }
      if (leaves <= limit) {
        String note = "the lightest translations were dropped to stay within " + limit + " clauses";
        translations.report(
            this, translation == full ? full : translation.withNote(note), translation != full);
        return built;
      }
      translation =
          ClauseBudget.prune(translation, (double) limit / leaves)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "the query has too many words for its fields: the limit is "
                              + limit
                              + " clauses (maxBooleanClauses)"));
    }
  }

  @Override
  public String[] getDefaultHighlightFields() {
    return (edismax == null ? new UserFields(this) : edismax).getDefaultHighlightFields();
  }

  @Override
  public Query getHighlightQuery() throws SyntaxError {
    Query parsed = getQuery();
    return edismax == null || parsed == null ? parsed : edismax.getHighlightQuery();
  }

  @Override
  public void addDebugInfo(NamedList<Object> debugInfo) {
    if (edismax != null) {
      edismax.addDebugInfo(debugInfo);
      debugInfo.remove("QParser");
    }
    super.addDebugInfo(debugInfo);
  }
}
