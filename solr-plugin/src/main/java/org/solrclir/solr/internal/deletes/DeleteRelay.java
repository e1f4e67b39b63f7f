package org.solrclir.solr.internal.deletes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.update.processor.DistributedUpdateProcessorFactory;
import org.solrclir.solr.internal.request.RequestScope;

/**
 * Keeps replicas alike where no {@link DeleteProcessor} has translated a delete. The leader
 * translates each {@code clir} query, and hands the result to its replicas in a parameter of the
 * update. Solr does not log parameters, so a replay of the log translates again.
 */
public final class DeleteRelay {
  static final String PARAM = TranslatedDelete.MARK + "s";

  /** The parameter travels in a URL, of which Solr accepts 8 KB. */
  private static final int MAX_LENGTH = 5000;

  private DeleteRelay() {}

  /** Whether a request may delete from a shard that has more than one index writer. */
  public static boolean isFor(SolrQueryRequest request) {
    return RequestScope.isUpdate(request)
        && (DeleteProcessor.isNew(request)
            ? isReplicated(request)
            : request.getParams().get(PARAM) != null);
  }

  /** A PULL replica does not count, since it only copies its leader's index. */
  private static boolean isReplicated(SolrQueryRequest request) {
    return request.getCoreContainer().isZooKeeperAware()
        && request
            .getCoreContainer()
            .getZkController()
            .getClusterState()
            .getCollection(request.getCore().getCoreDescriptor().getCollectionName())
            .getSlices()
            .stream()
            .anyMatch(shard -> shard.getReplicas(r -> r.getType() != Replica.Type.PULL).size() > 1);
  }

  /**
   * Parses a query as the leader translates it.
   *
   * @param type the name of the query parser
   * @param outermost whether the query is the whole of its delete
   */
  public static Query parse(QParser parser, String type, boolean outermost)
      throws SyntaxError, IOException {
    SolrQueryRequest request = parser.getReq();
    String query = standalone(parser, type);
    String key = UUID.nameUUIDFromBytes(query.getBytes(UTF_8)) + ".";
    Optional<String> received =
        DeleteProcessor.isNew(request)
            ? Optional.empty()
            : relayed(request).stream().filter(value -> value.startsWith(key)).findFirst();
    String translated;
    if (received.isPresent()) {
      translated = unpack(received.get().substring(key.length()));
    } else {
      translated = DeleteRecorder.translate(query, request);
      relay(request, key + pack(translated), outermost);
    }
    return QParser.getParser(translated, request).getQuery();
  }

  /** One query of a delete, written so that it can be parsed without the rest. */
  private static String standalone(QParser parser, String type) {
    Map<String, List<String>> local = new TreeMap<>();
    if (parser.getLocalParams() != null) {
      parser.getLocalParams().forEach(p -> local.put(p.getKey(), List.of(p.getValue())));
    }
    local.put(QueryParsing.TYPE, List.of(type));
    local.put(QueryParsing.V, List.of(parser.getString()));
    return local.entrySet().stream()
        .flatMap(param -> param.getValue().stream().map(v -> param.getKey() + "=" + quoted(v)))
        .collect(Collectors.joining(" ", "{!", "}"));
  }

  private static String quoted(String value) {
    return "'" + value.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  private static List<String> relayed(SolrQueryRequest request) {
    return List.of(Objects.requireNonNullElse(request.getParams().getParams(PARAM), new String[0]));
  }

  /** Puts a value first, and keeps those that other parts of the same delete may have left. */
  private static void relay(SolrQueryRequest request, String value, boolean outermost) {
    List<String> values = new ArrayList<>(List.of(value));
    values.addAll(relayed(request));
    if (outermost && String.join("", values).length() > MAX_LENGTH) {
      values = List.of(value);
    }
    if (String.join("", values).length() > MAX_LENGTH) {
      throw new SolrException(
          SolrException.ErrorCode.BAD_REQUEST,
          "the translation of this delete is too long to hand to the replicas: register"
              + " org.solrclir.solr.DeleteUpdateProcessorFactory in the update chain, before"
              + " DistributedUpdateProcessorFactory (in a package it is processor=clir-deletes)");
    }
    request.setParams(
        new ModifiableSolrParams(request.getParams()).set(PARAM, values.toArray(String[]::new)));
    DistributedUpdateProcessorFactory.addParamToDistributedRequestWhitelist(request, PARAM);
  }

  private static String pack(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
  }

  private static String unpack(String packed) throws IOException {
    byte[] bytes = Base64.getUrlDecoder().decode(packed);
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return new String(in.readNBytes(TranslatedDelete.MAX_LENGTH), UTF_8);
    }
  }
}
