package org.solrclir.solr.internal.deletes;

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
import org.apache.solr.request.SolrQueryRequest;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.corpus.KeywordValues;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.json.Json;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.request.TranslationRequest;
import org.solrclir.solr.internal.section.SectionWriter;
import org.solrclir.solr.internal.translation.TranslationService;

/** Collects the translations that are made while a delete's query is parsed for the first time. */
public final class DeleteRecorder {
  private final Map<String, String> translations = new TreeMap<>();
  private final Set<String> fields = new TreeSet<>();
  private final Set<Term> values = new TreeSet<>();
  private String parser;

  /** Starts to record a request's queries. */
  DeleteRecorder(SolrQueryRequest request) {
    request.getContext().put(DeleteRecorder.class, this);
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

  /** The query that stands for a parsed one; the same, if that has no {@code clir} query in it. */
  String rewrite(String query, SolrQueryRequest request) {
    return translations.isEmpty()
        ? query
        : new TranslatedDelete(query, request.getParams(), translations, fields, values)
            .write(parser);
  }
}
