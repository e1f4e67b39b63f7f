package org.solrclir.solr.internal.parser;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.DisMaxQParser;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.util.SolrPluginUtils;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.query.ClauseBudget;
import org.solrclir.internal.query.ScreenedQuery;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.MainQuery;
import org.solrclir.solr.internal.request.SearchFields;
import org.solrclir.solr.internal.translation.Translations;
import org.solrclir.translate.Translator;

/** Takes a query from text, by way of its translation, to a Lucene query. */
public final class ClirQParser extends QParser {
  /** A question mark at the end of a word is taken to end a question. */
  private static final Pattern LATIN_WILDCARD =
      Pattern.compile("(?!.*\\p{IsHan}).*(?<!\\\\)(\\*|\\?\\w).*");

  private final Translations translations;
  private final SolrParams all;
  private boolean main;
  private UserFields userFields;
  private QParser edismax;

  /** A query, and the most clauses that it can come to. */
  private record Built(Query query, int leaves) {}

  public ClirQParser(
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
    main = MainQuery.isParsedBy(this, recurseCount > 0);
    if (main) {
      MainQuery.enter(this);
    }
    try {
      Translator.checkLength(qstr);
      ClirParams.checkBoosts(all);
      Map<String, Float> queryFields = queryFields();
      QuerySyntax syntax = QuerySyntax.of(qstr, this::isUserField);
      Translation translation =
          translations.of(
              this, syntax.words(this::isTranslatable), searchedFields(queryFields, syntax));
      Query query = buildWithinLimit(syntax, translation);
      boolean translated = !translation.segments().stream().allMatch(Segment::isUntranslated);
      boolean maySkip = main && all.get(CommonParams.MIN_EXACT_COUNT) != null;
      return translated && maySkip ? new ScreenedQuery(query) : query;
    } catch (IllegalArgumentException e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
    } catch (IOException e) {
      throw new SolrException(SolrException.ErrorCode.SERVER_ERROR, "cannot read the index", e);
    } finally {
      MainQuery.leave(this);
    }
  }

  private Map<String, Float> queryFields() throws SyntaxError {
    Map<String, Float> fields = DisMaxQParser.parseQueryFields(req.getSchema(), all);
    for (String name : fields.keySet()) {
      // Edismax would not notice, since an unknown field leaves no word to search for.
      if (req.getSchema().getFieldOrNull(name) == null && alias(name).isEmpty()) {
        throw new SyntaxError("Query Field '" + name + "' is not a valid field name");
      }
    }
    return fields;
  }

  /**
   * Text for a field of numbers, and wildcards in English or for a string field, are edismax's to
   * handle.
   */
  private boolean isTranslatable(QuerySyntax.Piece piece) {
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
    return SearchFields.resolve(req.getSchema(), names, this::alias);
  }

  private Map<String, Float> alias(String name) {
    return SolrPluginUtils.parseFieldBoosts(all.get("f." + name + ".qf"));
  }

  /** Drops the lightest translations for as long as the query has too many clauses. */
  private Query buildWithinLimit(QuerySyntax syntax, Translation full)
      throws SyntaxError, IOException {
    int limit =
        Math.min(
            IndexSearcher.getMaxClauseCount(),
            req.getCore().getSolrConfig().booleanQueryMaxClauseCount);
    Translation translation = full;
    Built built = build(syntax, translation, limit);
    while (built.leaves > limit) {
      translation =
          ClauseBudget.prune(translation, (double) limit / built.leaves)
              .orElseThrow(() -> tooManyWords(limit));
      built = build(syntax, translation, limit);
    }
    boolean pruned = translation != full;
    if (pruned) {
      translation =
          translation.withNote(
              "the lightest translations were dropped to stay within " + limit + " clauses");
    }
    translations.report(this, main, translation, pruned);
    return built.query;
  }

  private static IllegalArgumentException tooManyWords(int limit) {
    return new IllegalArgumentException(
        "the query has too many words for its fields: the limit is "
            + limit
            + " clauses (maxBooleanClauses)");
  }

  private Built build(QuerySyntax syntax, Translation translation, int limit)
      throws SyntaxError, IOException {
    Built overflow = new Built(null, 2 * limit);
    Placeholders placeholders = new Placeholders(syntax, translation, this::isTranslatable);
    edismax = new TranslatedEdismax(this, syntax, translation, placeholders);
    try {
      Query query = edismax.parse();
      if (query == null) {
        return new Built(new MatchNoDocsQuery("nothing to search for"), 0);
      }
      int leaves = ClauseBudget.leaves(query);
      if (leaves <= limit && !syntax.isPlain()) {
        // Boosts that overflow, and the like, would otherwise surface later as a server error.
        req.getSearcher().rewrite(query);
      }
      return new Built(query, leaves);
    } catch (IndexSearcher.TooManyClauses e) {
      return overflow;
    } catch (SyntaxError e) {
      if (e.getCause() instanceof IndexSearcher.TooManyClauses) {
        return overflow;
      }
      throw e;
    }
  }

  /** Whether this is the request's main query, rather than a filter, a facet or a boost. */
  boolean isMain() {
    return main;
  }

  /** How many parsers this one is nested in. */
  int depth() {
    return recurseCount;
  }

  /** Whether {@code uf} lets users name this field. */
  boolean isUserField(String name) {
    if (userFields == null) {
      userFields = new UserFields(this);
    }
    return userFields.allows(name);
  }

  /** Only this parser may answer to its tag. */
  SolrParams edismaxLocalParams() {
    return ClirParams.without(localParams, CommonParams.TAG);
  }

  /** The request's boosts are the main query's; a {@code bq} that took them would boost itself. */
  SolrParams edismaxParams() {
    return main ? params : ClirParams.without(params, DisMaxParams.BQ, DisMaxParams.BF, "boost");
  }

  @Override
  public String[] getDefaultHighlightFields() {
    return (edismax == null ? new UserFields(this) : edismax).getDefaultHighlightFields();
  }

  @Override
  public Query getHighlightQuery() throws SyntaxError {
    Query parsed = getQuery();
    Query words = edismax.getHighlightQuery();
    return words == null ? parsed : words;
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
