package org.solrclir.solr.internal.parser;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.solrclir.internal.query.QueryWordings;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.deletes.DeleteRecorder;
import org.solrclir.solr.internal.deletes.DeleteRelay;
import org.solrclir.solr.internal.deletes.DeleteReplay;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.InnerRequest;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.request.TranslationRequest;
import org.solrclir.solr.internal.translation.TranslationService;

/** Reads a query, has it translated, and builds the Lucene query for the translation. */
public final class ClirQParser extends QParser {
  private final TranslationService service;
  private QueryRole role;
  private SourceQuery source;
  private TranslatedQuery translated;

  public ClirQParser(
      String text,
      SolrParams localParams,
      SolrParams params,
      SolrQueryRequest request,
      TranslationService service) {
    super(text == null ? "" : text, localParams, params, request);
    this.service = service;
  }

  @Override
  public Query parse() throws SyntaxError {
    role = QueryRole.of(this, recurseCount);
    if (DeleteReplay.isFor(localParams)) {
      return QueryErrors.reported(() -> DeleteReplay.parse(qstr, localParams, req));
    }
    if (DeleteRelay.isFor(req)) {
      return QueryErrors.reported(
          () -> DeleteRelay.parse(this, service.parserName(), role.depth() == 0));
    }
    if (RequestScope.response(req).isPresent()) {
      return QueryErrors.reported(() -> parse(req));
    }
    // Solr closes the request that it is running. Others, such as those of Learning to Rank's
    // features, may never be closed, and so must not be made to hold a searcher.
    try (InnerRequest inner = InnerRequest.like(req)) {
      return QueryErrors.reported(() -> parse(inner));
    }
  }

  private Query parse(SolrQueryRequest request) throws SyntaxError, IOException {
    source = new SourceQuery(qstr, localParams, params, request);
    TranslationRequest query = source.toTranslate();
    // Only in such a query can leaving words out never add a hit.
    boolean mayShorten = role.isMain() && role.depth() == 0 && source.matchesAnyWord();
    Optional<DeleteReplay> replay = DeleteReplay.of(request);
    Translation translation =
        replay.isPresent()
            ? replay.get().translation(query, service)
            : service.translate(query, () -> RequestScope.shards(request), mayShorten);
    translated = TranslatedQuery.build(source, role, translation, service);
    service.forward(query, translated.translation());
    DeleteRecorder.of(request)
        .ifPresent(
            recorder -> recorder.add(query, translated.translation(), translated.query(), service));
    return translated.query();
  }

  /** Also shows the main query's translation. Solr gives a parser no later chance to do so. */
  @Override
  public Query getQuery() throws SyntaxError {
    Query parsed = super.getQuery();
    Optional<SolrQueryResponse> response = RequestScope.response(req);
    if (translated != null && role.isMain() && response.isPresent()) {
      service.show(
          source.toTranslate(),
          translated.translation(),
          () -> RequestScope.shards(req),
          response.get());
    }
    return parsed;
  }

  /** The translation that is searched for, once the query has been parsed. */
  public Optional<Translation> translation() {
    return Optional.ofNullable(translated).map(TranslatedQuery::translation);
  }

  /** The query's confident wordings in the other language; none if it has any syntax. */
  public List<String> wordings() {
    return source.syntax().isPlain()
        ? QueryWordings.of(
            translated.translation(), ClirParams.minConfidence(source.toTranslate().params()))
        : List.of();
  }

  @Override
  public String[] getDefaultHighlightFields() {
    return translated == null ? new String[0] : translated.edismax().getDefaultHighlightFields();
  }

  @Override
  public Query getHighlightQuery() throws SyntaxError {
    Query parsed = getQuery();
    return Objects.requireNonNullElse(translated.edismax().getHighlightQuery(), parsed);
  }

  @Override
  public void addDebugInfo(NamedList<Object> debugInfo) {
    if (translated != null) {
      translated.edismax().addDebugInfo(debugInfo);
      debugInfo.remove("QParser");
    }
    super.addDebugInfo(debugInfo);
  }
}
