package org.solrclir.solr.internal.parser;

import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.translation.TranslationService;

/** Stands in for {@link ClirQParser} in the empty search that brings a shard a question. */
public final class QuestionParser extends QParser {
  private final TranslationService service;

  public QuestionParser(SolrQueryRequest request, TranslationService service) {
    super("", null, new ModifiableSolrParams(), request);
    this.service = service;
  }

  @Override
  public Query parse() {
    RequestScope.response(req).ifPresent(response -> service.answerQuestion(req, response));
    return new MatchNoDocsQuery("a question about statistics");
  }
}
