package org.solrclir.solr.internal.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.MapSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.DocSet;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryUtils;
import org.apache.solr.search.SyntaxError;
import org.solrclir.corpus.Frequency;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.query.QueryAssembler;
import org.solrclir.model.Candidate;
import org.solrclir.model.Origin;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.select.Strategies;
import org.solrclir.solr.internal.parser.QueryRole;
import org.solrclir.solr.internal.parser.SourceQuery;
import org.solrclir.solr.internal.parser.TranslatedQuery;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.TranslationRequest;
import org.solrclir.solr.internal.translation.TranslationService;

/** The documents of this core. */
final class LocalDocuments implements Documents {
  private static final SolrParams ALL_WORDS = new MapSolrParams(Map.of(DisMaxParams.MM, "100%"));

  /** A query without its boosts and phrase bonuses, which change no count. */
  private static final QueryRole UNRANKED = new QueryRole(false, QueryRole.MAIN.flags(), 0);

  private final SolrQueryRequest request;
  private final TranslationService service;
  private final List<SearchField> fields;
  private final Corpus corpus;
  private final List<Query> filters = new ArrayList<>();
  private DocSet filtered;

  LocalDocuments(TranslationRequest typed, Corpus corpus, TranslationService service)
      throws SyntaxError {
    request = typed.request();
    fields = typed.fields();
    this.corpus = corpus;
    this.service = service;
    for (String filter : ClirParams.values(request.getParams(), CommonParams.FQ).toList()) {
      QParser parser = QParser.getParser(filter, request);
      parser.setIsFilter(true);
      Optional.ofNullable(parser.getQuery()).ifPresent(filters::add);
    }
  }

  /** The request's filters. */
  List<Query> filters() {
    return filters;
  }

  @Override
  public CorpusStatistics statistics() {
    return new CorpusStatistics(corpus);
  }

  @Override
  public List<Long> count(List<String> expressions) throws IOException {
    Map<String, Frequency> present = corpus.count(expressions).frequencies();
    QueryAssembler assembler =
        new QueryAssembler(request.getSearcher().getRawReader(), fields, 0, 0);
    List<Long> counts = new ArrayList<>();
    for (String expression : expressions) {
      long count = present.getOrDefault(expression, Frequency.ZERO).documents();
      if (count > 0 && !filters.isEmpty()) {
        Candidate itself = new Candidate(expression, 1, Origin.DICTIONARY);
        Segment word = new Segment(expression, 0, expression.length(), 1, List.of(itself));
        count =
            hits(assembler.word(word, Strategies.WEIGHTED, true).orElseGet(MatchNoDocsQuery::new));
      }
      counts.add(count);
    }
    return counts;
  }

  @Override
  public List<Long> hits(List<Translation> queries, boolean allWords)
      throws IOException, SyntaxError {
    List<Long> counts = new ArrayList<>();
    for (Translation query : queries) {
      SourceQuery source =
          new SourceQuery(query.query(), allWords ? ALL_WORDS : null, request.getParams(), request);
      Query built = TranslatedQuery.build(source, UNRANKED, query, service).query();
      counts.add(hits(QueryUtils.makeQueryable(built)));
    }
    return counts;
  }

  private long hits(Query query) throws IOException {
    if (filters.isEmpty()) {
      return HitCounter.count(request.getSearcher(), query);
    }
    if (filtered == null) {
      filtered = request.getSearcher().getDocSet(filters);
    }
    BooleanQuery.Builder both = new BooleanQuery.Builder();
    both.add(query, BooleanClause.Occur.FILTER)
        .add(filtered.makeQuery(), BooleanClause.Occur.FILTER);
    return HitCounter.count(request.getSearcher(), both.build());
  }
}
