package org.solrclir.solr.internal.request;

import java.util.List;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.solrclir.corpus.SearchField;

/**
 * One query of a request, ready to be translated.
 *
 * @param fields the fields that its words are searched in
 * @param localParams its local parameters, or null
 * @param params its local parameters, and then the request's
 */
public record TranslationRequest(
    SolrQueryRequest request,
    QueryKey key,
    List<SearchField> fields,
    SolrParams localParams,
    SolrParams params) {}
