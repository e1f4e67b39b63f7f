package org.solrclir.solr.internal.suggest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.SyntaxError;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.json.Json;
import org.solrclir.solr.internal.prefetch.RemoteCorpus;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.QueryKey;
import org.solrclir.solr.internal.shards.Forwarding;
import org.solrclir.solr.internal.shards.ShardProtocol;
import org.solrclir.solr.internal.shards.ShardedCorpus;
import org.solrclir.solr.internal.shards.Shards;
import org.solrclir.solr.internal.translation.TranslationService;

/**
 * The documents of all the shards. Each gets the client's own parameters, so that it applies the
 * filters as it would in a search, and a message that says what to count.
 */
final class ShardedDocuments implements Documents {
  private static final String MESSAGE = ClirParams.SHARD_PREFIX + "suggest";
  private static final String COUNTS = ClirParams.SHARD_PREFIX + "counts";
  private static final String EXPRESSIONS = "expressions";
  private static final String QUERIES = "queries";
  private static final String ALL_WORDS = "allWords";
  private static final int MAX_LENGTH = 1 << 22;
  private static final int MAX_QUERIES = 2 * Suggester.MAX_ROWS;

  private final SolrQueryRequest request;
  private final Shards shards;
  private final Corpus local;

  ShardedDocuments(SolrQueryRequest request, Shards shards, Corpus local) {
    this.request = request;
    this.shards = shards;
    this.local = local;
  }

  @Override
  public CorpusStatistics statistics() {
    return new CorpusStatistics(new ShardedCorpus(local, shards));
  }

  @Override
  public List<Long> count(List<String> expressions) {
    return ask(Map.of(EXPRESSIONS, expressions), expressions.size(), Map.of());
  }

  @Override
  public List<Long> hits(List<Translation> queries, boolean allWords) throws SyntaxError {
    Map<String, String> translations = new HashMap<>();
    for (Translation query : queries) {
      QueryKey key = Suggester.read(query.query(), request).key();
      translations.putAll(Forwarding.parameter(key, query));
    }
    List<String> texts = queries.stream().map(Translation::query).toList();
    return ask(Map.of(QUERIES, texts, ALL_WORDS, allWords), texts.size(), translations);
  }

  private List<Long> ask(Map<String, Object> message, int size, Map<String, String> more) {
    ModifiableSolrParams params =
        new ModifiableSolrParams(request.getParams())
            .set(MESSAGE, Json.parameter(message))
            .set(ShardProtocol.HANDLER, (String) request.getContext().get(CommonParams.PATH))
            .set(ShardParams.IS_SHARD, true)
            .set(CommonParams.DISTRIB, false)
            .set(CommonParams.OMIT_HEADER, false)
            .set(CommonParams.HEADER_ECHO_PARAMS, "none")
            .set(CommonParams.LOG_PARAMS_LIST, CommonParams.Q);
    params.remove(ShardParams.SHARDS);
    more.forEach(params::set);
    List<List<Long>> answers = shards.exchange(params, response -> counts(response, size));
    return IntStream.range(0, size)
        .mapToObj(i -> answers.stream().mapToLong(counts -> counts.get(i)).sum())
        .toList();
  }

  private static List<Long> counts(NamedList<?> response, int size) {
    if (response == null || !(response.get(COUNTS) instanceof String text)) {
      throw new IllegalArgumentException("its response has no counts");
    }
    JsonNode counts = Json.parse(text, MAX_LENGTH);
    return IntStream.range(0, size).mapToObj(i -> Json.count(counts.path(i))).toList();
  }

  /** Whether a request is a coordinator's message. */
  static boolean isMessage(SolrQueryRequest request) {
    return request.getParams().get(MESSAGE) != null;
  }

  /** Answers a coordinator's message with the counts of one shard. */
  static void answer(
      SolrQueryRequest request,
      Documents shard,
      TranslationService service,
      SolrQueryResponse response)
      throws IOException, SyntaxError {
    JsonNode message = Json.parse(request.getParams().get(MESSAGE), MAX_LENGTH);
    List<Translation> queries = new ArrayList<>();
    for (String text : Json.texts(message.path(QUERIES), QUERIES, MAX_QUERIES)) {
      queries.add(service.translate(Suggester.read(text, request), List::of));
    }
    List<String> expressions =
        Json.texts(message.path(EXPRESSIONS), EXPRESSIONS, RemoteCorpus.MAX_EXPRESSIONS);
    List<Long> counts =
        queries.isEmpty()
            ? shard.count(expressions)
            : shard.hits(queries, message.path(ALL_WORDS).asBoolean());
    response.add(COUNTS, Json.write(counts));
  }
}
