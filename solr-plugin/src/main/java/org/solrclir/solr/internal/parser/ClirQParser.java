package org.solrclir.solr.internal.parser;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.query.ScreenedQuery;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.QueryKey;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.section.SectionWriter;
import org.solrclir.solr.internal.translation.TranslationSource;
import org.solrclir.translate.Translator;

/** Takes a query from text, by way of its translation, to a Lucene query. */
public final class ClirQParser extends QParser {
  private final TranslationSource translations;
  private final SolrParams all;
  private boolean main;
  private UserFields userFields;
  private QParser edismax;

  public ClirQParser(
      String text,
      SolrParams localParams,
      SolrParams params,
      SolrQueryRequest request,
      TranslationSource translations) {
    super(
        text == null ? "" : text,
        EdismaxParams.unprefixed(localParams, request),
        EdismaxParams.unprefixed(params, request),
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
    if (!ClirParams.showsSection(req)) {
      // Parsed queries, explanations and facet traces all show the translation.
      RequestScope.search(req).ifPresent(search -> search.setDebug(false));
    }
    try {
      return translations.answerQuestion(req) ? nothing() : translateAndBuild();
    } catch (IllegalArgumentException | IndexSearcher.TooManyClauses e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
    } catch (IOException e) {
      throw new SolrException(SolrException.ErrorCode.SERVER_ERROR, "cannot read the index", e);
    } finally {
      MainQuery.leave(this);
    }
  }

  private Query translateAndBuild() throws SyntaxError, IOException {
    Translator.checkLength(qstr);
    EdismaxParams.checkBoosts(all);
    QueryFields fields = new QueryFields(req.getSchema(), all);
    QuerySyntax syntax = QuerySyntax.of(qstr, this::isUserField);
    List<SearchField> searched = fields.searchedBy(syntax);
    QueryKey key = QueryKey.of(qstr, syntax.words(fields::isTranslatable), searched, all);

    Translation translation = translations.find(this, key, searched);
    ClauseLimit.Fitted fitted =
        ClauseLimit.of(req.getCore()).fit(translation, kept -> build(syntax, fields, kept));
    if (!syntax.isPlain()) {
      // Boosts that overflow, and the like, would otherwise surface later as a server error.
      req.getSearcher().rewrite(fitted.query());
    }
    report(key, fitted);

    boolean translated = !translation.segments().stream().allMatch(Segment::isUntranslated);
    boolean maySkip = main && all.get(CommonParams.MIN_EXACT_COUNT) != null;
    return translated && maySkip ? new ScreenedQuery(fitted.query()) : fitted.query();
  }

  private Query build(QuerySyntax syntax, QueryFields fields, Translation translation)
      throws SyntaxError {
    Placeholders placeholders = new Placeholders(syntax, translation, fields::isTranslatable);
    edismax = new TranslatedEdismax(this, syntax, translation, placeholders);
    return Objects.requireNonNullElseGet(edismax.parse(), ClirQParser::nothing);
  }

  private static Query nothing() {
    return new MatchNoDocsQuery("nothing to search for");
  }

  private void report(QueryKey key, ClauseLimit.Fitted fitted) {
    if (fitted.pruned()) {
      translations.countPruned();
    }
    translations.forward(req, key, fitted.translation());
    if (main) {
      SectionWriter.show(req, fitted.translation());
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
    return EdismaxParams.without(localParams, CommonParams.TAG);
  }

  /** The request's boosts are the main query's; a {@code bq} that took them would boost itself. */
  SolrParams edismaxParams() {
    return main ? params : EdismaxParams.without(params, DisMaxParams.BQ, DisMaxParams.BF, "boost");
  }

  @Override
  public String[] getDefaultHighlightFields() {
    return (edismax == null ? new UserFields(this) : edismax).getDefaultHighlightFields();
  }

  @Override
  public Query getHighlightQuery() throws SyntaxError {
    Query parsed = getQuery();
    Query words = edismax == null ? null : edismax.getHighlightQuery();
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
