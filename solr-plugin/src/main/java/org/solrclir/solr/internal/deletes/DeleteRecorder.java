package org.solrclir.solr.internal.deletes;

import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.security.PKIAuthenticationPlugin;
import org.apache.solr.update.processor.DistributingUpdateProcessorFactory;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.corpus.KeywordValues;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.json.Json;
import org.solrclir.solr.internal.request.InnerRequest;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.request.TranslationRequest;
import org.solrclir.solr.internal.section.SectionWriter;
import org.solrclir.solr.internal.translation.TranslationService;

/** Collects the translations that are made while a delete's query is parsed for the first time. */
public final class DeleteRecorder {
  /** These would translate from only some of the collection's shards, or as part of an update. */
  private static final Set<String> IGNORED =
      Set.of(
          "collection",
          ShardParams.SHARDS,
          ShardParams.SHARDS_QT,
          ShardParams.SHARDS_TOLERANT,
          CommonParams.DISTRIB,
          CommonParams.TIME_ALLOWED,
          DistributingUpdateProcessorFactory.DISTRIB_UPDATE_PARAM,
          DeleteRelay.PARAM);

  /** The node asks for the statistics, since a user who may delete need not be allowed to read. */
  private static final Principal NODE = () -> PKIAuthenticationPlugin.NODE_IS_USER;

  private final Map<String, String> translations = new TreeMap<>();
  private final Set<String> fields = new TreeSet<>();
  private final Set<Term> values = new TreeSet<>();
  private String parser;

  private DeleteRecorder() {}

  /** The query to delete by: a {@link TranslatedDelete}, if this one has {@code clir} queries. */
  static String translate(String query, SolrQueryRequest request) {
    ModifiableSolrParams params = new ModifiableSolrParams(request.getParams());
    IGNORED.forEach(params::remove);
    params.set(
        ShardParams.SHARDS_PREFERENCE, ShardParams.SHARDS_PREFERENCE_REPLICA_LEADER + ":true");
    try (InnerRequest inner = new InnerRequest(request, params, NODE)) {
      DeleteRecorder recorder = new DeleteRecorder();
      inner.getContext().put(DeleteRecorder.class, recorder);
      SolrRequestInfo.setRequestInfo(new SolrRequestInfo(inner, new SolrQueryResponse()));
      try {
        QParser.getParser(query, inner).getQuery();
        return recorder.rewrite(query, inner);
      } finally {
        SolrRequestInfo.clearRequestInfo();
      }
    } catch (SyntaxError | IllegalArgumentException e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
    }
  }

  /** The recorder of a request, if it has one. */
  public static Optional<DeleteRecorder> of(SolrQueryRequest request) {
    return Optional.ofNullable((DeleteRecorder) request.getContext().get(DeleteRecorder.class));
  }

  /** Records one {@code clir} query, its translation, and the Lucene query that they made. */
  public void add(
      TranslationRequest query, Translation translation, Query built, TranslationService service) {
    parser = service.parserName();
    translations.put(
        TranslatedDelete.name(query.key()),
        Json.write(SectionWriter.FOR_SHARDS.write(translation)));
    fields.addAll(query.key().fields().keySet());
    List<Term> sought = keywordTerms(query, built);
    if (!sought.isEmpty()) {
      values.addAll(service.shards(query, RequestScope.shards(query.request())).spellings(sought));
    }
  }

  private static List<Term> keywordTerms(TranslationRequest query, Query built) {
    Set<String> keywords =
        query.fields().stream()
            .filter(KeywordValues::isKeyword)
            .map(SearchField::name)
            .collect(Collectors.toSet());
    Set<Term> found = new TreeSet<>();
    built.visit(
        new QueryVisitor() {
          @Override
          public void consumeTerms(Query leaf, Term... terms) {
            found.addAll(List.of(terms));
          }

          /** Lucene's own visitors skip negative clauses. */
          @Override
          public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
            return this;
          }
        });
    return found.stream().filter(term -> keywords.contains(term.field())).toList();
  }

  private String rewrite(String query, SolrQueryRequest request) {
    return translations.isEmpty()
        ? query
        : new TranslatedDelete(query, request.getParams(), translations, fields, values)
            .write(parser);
  }
}
