package org.solrclir.solr.internal.shards;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.HighlightParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.QueryParsing;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.solr.internal.json.Json;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.HiddenDocuments;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.request.SearchFields;

/**
 * Sends a {@link Question} to a shard, and answers it there. The question is a parameter of an
 * request that finds nothing but parses a {@code clir} query, so that only the parser has to be
 * installed and the client's permissions apply. {@link QuestionRoutes} chooses its handler.
 */
public final class ShardProtocol {
  public static final String QUESTION = ClirParams.SHARD_PREFIX + "question";
  public static final String SIGNATURE = ClirParams.SHARD_PREFIX + "signature";
  static final String ANSWER = ClirParams.SHARD_PREFIX + "answer";

  public static final String HANDLER = "qt";

  /** Where it is false, as a node's default may be, one failed shard cancels the others. */
  private static final String PARTIAL_RESULTS = "partialResults";

  /**
   * The key of a second question, and of its answer. Release 0.1.0 ignores it, where it would
   * refuse a new version or kind.
   */
  private static final String EXTRA = "extra";

  private static final String SHORT_CIRCUIT = "shortCircuit";

  static final int VERSION = 1;
  private static final int MAX_LENGTH = 1 << 24;
  private static final int MAX_FIELDS = 1024;

  /**
   * A shard's answer, and the index that it holds for.
   *
   * @param extra the answer to the extra question; a missing node if there is none
   */
  record Reply(IndexVersion version, JsonNode answer, JsonNode extra) {}

  private final ClusterSecret secret = new ClusterSecret();
  private final QuestionRoutes routes = new QuestionRoutes();
  private final String parser;

  /** The protocol between cores that have the query parser under this name. */
  public ShardProtocol(String parser) {
    this.parser = parser;
  }

  QuestionRoutes routes() {
    return routes;
  }

  /** The parameters that put a question about some fields to a shard, on behalf of a request. */
  ModifiableSolrParams ask(
      SolrQueryRequest request,
      List<String> fields,
      Question<?> question,
      Optional<Question<?>> extra) {
    Map<String, Object> json = new HashMap<>(write(question));
    json.put("version", VERSION);
    json.put("fields", fields);
    extra.ifPresent(second -> json.put(EXTRA, write(second)));
    String message = Json.parameter(json);
    ModifiableSolrParams params = emptySearch(message);
    String handler = routes.of(request);
    if (needsSignature(request, handler)) {
      params.set(SIGNATURE, secret.sign(request.getCoreContainer(), message));
    }
    if (handler.equals(QuestionRoutes.GET) && request.getCoreContainer().isZooKeeperAware()) {
      // A PULL replica refuses a local get, but coordinates one. With no ids it sends nothing on.
      params
          .set(CommonParams.DISTRIB, true)
          .set(SHORT_CIRCUIT, false)
          .set(ShardParams.SHARDS_TOLERANT, true);
    }
    return params.set(HANDLER, handler).set(DisMaxParams.QF, String.join(" ", fields));
  }

  /** Solr's own {@code /get} has no {@code clir.section}, so any other handler's counts there. */
  private static boolean needsSignature(SolrQueryRequest request, String handler) {
    return handler.equals(QuestionRoutes.GET)
        ? HiddenDocuments.areIn(request, request.getCore().getRequestHandler(handler))
        : !ClirParams.showsSection(request);
  }

  static Map<String, Object> write(Question<?> question) {
    return Map.of("kind", question.kind(), "question", question.toJson());
  }

  static Question<?> read(JsonNode json, int version) {
    Function<JsonNode, Question<?>> reader = Question.READERS.get(json.path("kind").asText());
    if (version != VERSION || reader == null) {
      throw new IllegalArgumentException("not a question that this version of the plugin knows");
    }
    return reader.apply(json.path("question"));
  }

  private ModifiableSolrParams emptySearch(String message) {
    // Invariants may replace the query, the filter or the field list; any one reaches the parser.
    String carrier = "{!" + parser + " v=statistics}";
    return new ModifiableSolrParams()
        .set(QUESTION, message)
        .set(CommonParams.Q, carrier)
        .set(CommonParams.FQ, carrier)
        .set(QueryParsing.DEFTYPE, "lucene")
        .set(CommonParams.FL, "query(" + carrier + ")")
        .set(ClirParams.SECTION, true)
        .set(ShardParams.IDS, "")
        .set(ShardParams.IS_SHARD, true)
        .set(ShardParams.SHARDS_PURPOSE, ShardRequest.PURPOSE_PRIVATE)
        .set(CommonParams.DISTRIB, false)
        .set(CommonParams.TIME_ALLOWED, -1)
        .set(PARTIAL_RESULTS, true)
        .set(CommonParams.OMIT_HEADER, false)
        .set(FacetParams.FACET, false)
        .set(HighlightParams.HIGHLIGHT, false)
        .set(CommonParams.HEADER_ECHO_PARAMS, "none")
        .set(CommonParams.LOG_PARAMS_LIST, ShardParams.SHARDS_PURPOSE);
  }

  public static boolean isQuestion(SolrQueryRequest request) {
    return request.getParams().get(QUESTION) != null;
  }

  /** Adds the answer to a request's question to its response, if that has not been done. */
  public void answer(SolrQueryRequest request, SolrQueryResponse response) {
    if (response.getValues().get(ANSWER) != null) {
      return;
    }
    String message = request.getParams().get(QUESTION);
    String signature = request.getParams().get(SIGNATURE, "");
    if (needsSignature(request, RequestScope.path(request))
        && !secret.hasSigned(request.getCoreContainer(), message, signature)) {
      throw new SolrException(
          SolrException.ErrorCode.FORBIDDEN,
          "with clir.section=false, statistics go only to nodes that share a ZooKeeper or -D"
              + ClusterSecret.PROPERTY);
    }
    try {
      JsonNode json = Json.parse(message, MAX_LENGTH);
      int version = json.path("version").asInt();
      Question<?> question = read(json, version);
      List<String> fields = Json.texts(json.path("fields"), "fields", MAX_FIELDS);
      Corpus corpus =
          new IndexCorpus(
              request.getSearcher().getRawReader(),
              SearchFields.named(request.getSchema(), fields));
      IndexVersion index = IndexVersion.of(request);
      Map<String, Object> reply =
          new HashMap<>(Map.of("core", index.core(), "reader", index.reader()));
      reply.put("answer", question.answer(corpus, request.getSearcher()));
      if (json.has(EXTRA)) {
        reply.put(EXTRA, read(json.get(EXTRA), version).answer(corpus, request.getSearcher()));
      }
      response.add(ANSWER, Json.write(reply));
    } catch (IllegalArgumentException e) {
      throw new SolrException(
          SolrException.ErrorCode.BAD_REQUEST, QUESTION + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new SolrException(SolrException.ErrorCode.SERVER_ERROR, "cannot read the index", e);
    }
    dropHandlerParams(request, message);
  }

  /**
   * The rest of the search runs without the handler's parameters, which may refer to ones that only
   * the client sent. It keeps none of the sender's either, and so can return no documents.
   */
  private void dropHandlerParams(SolrQueryRequest request, String message) {
    if (RequestScope.search(request).filter(search -> search.shards == null).isPresent()) {
      String format = request.getParams().get(CommonParams.WT);
      request.setParams(emptySearch(message).setNonNull(CommonParams.WT, format));
    }
  }

  /** Reads a shard's response. */
  static Reply reply(NamedList<?> response) {
    if (response == null || !(response.get(ANSWER) instanceof String text)) {
      throw new IllegalArgumentException("its response has no statistics");
    }
    JsonNode json = Json.parse(text, MAX_LENGTH);
    return new Reply(
        new IndexVersion(
            Json.text(json.path("core"), "core"), Json.text(json.path("reader"), "reader")),
        json.path("answer"),
        json.path(EXTRA));
  }
}
