package org.solrclir.solr.internal.shards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.GroupParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.json.Json;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.QueryKey;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.request.StrategyCatalog;
import org.solrclir.solr.internal.request.TranslationRequest;
import org.solrclir.solr.internal.section.SectionReader;
import org.solrclir.solr.internal.section.SectionWriter;

/**
 * Hands a coordinator's translations to its shards. It joins one search as a component, since the
 * request's own parameters would show the translations to anyone who sets {@code echoParams}.
 */
public final class Forwarding extends SearchComponent {
  private final Map<String, String> parameters = new HashMap<>();
  private final String parser;
  private boolean parsedTheRest;

  private Forwarding(String parser) {
    this.parser = parser;
  }

  /**
   * Sends a translation along with every request that a search makes of its shards.
   *
   * @param parser the name of the query parser
   */
  public static void send(
      ResponseBuilder search, String parser, QueryKey key, Translation translation) {
    Forwarding forwarding =
        (Forwarding)
            search
                .req
                .getContext()
                .computeIfAbsent(Forwarding.class, absent -> join(search, parser));
    forwarding.parameters.putAll(parameter(key, translation));
  }

  /** The parameter that hands a shard a translation. */
  public static Map<String, String> parameter(QueryKey key, Translation translation) {
    return Map.of(name(key), Json.parameter(SectionWriter.FOR_SHARDS.write(translation)));
  }

  /** What the coordinator sent for a query. */
  public static Optional<Translation> received(
      TranslationRequest query, StrategyCatalog strategies) {
    SolrQueryRequest request = query.request();
    QueryKey key = query.key();
    return RequestScope.isShard(request)
        ? Optional.ofNullable(request.getParams().get(name(key)))
            .map(json -> SectionReader.read(json, key.query(), strategies))
            .filter(translation -> translation.query().equals(key.query()))
        : Optional.empty();
  }

  private static String name(QueryKey key) {
    return ClirParams.SHARD_PREFIX + key.digest();
  }

  private static Forwarding join(ResponseBuilder search, String parser) {
    Forwarding forwarding = new Forwarding(parser);
    List<SearchComponent> components = new ArrayList<>(search.components);
    components.add(forwarding);
    search.components = components;
    return forwarding;
  }

  @Override
  public void modifyRequest(ResponseBuilder search, SearchComponent sender, ShardRequest request) {
    if (!parsedTheRest) {
      parsedTheRest = true;
      parseTheRest(search.req);
    }
    parameters.forEach(request.params::set);
  }

  /** Solr leaves these queries to the shards, each of which would have to ask all the others. */
  private void parseTheRest(SolrQueryRequest request) {
    List<String> queries =
        Stream.of(FacetParams.FACET_QUERY, GroupParams.GROUP_QUERY)
            .flatMap(name -> ClirParams.values(request.getParams(), name))
            .filter(query -> query.contains(parser))
            .toList();
    try {
      for (String query : queries) {
        QParser.getParser(query, request).getQuery();
      }
    } catch (SyntaxError e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e);
    }
  }

  @Override
  public void prepare(ResponseBuilder search) {
    // This component is added after the prepare stage.
  }

  @Override
  public void process(ResponseBuilder search) {
    // It is added only on a coordinator, which skips the process stage.
  }

  @Override
  public String getDescription() {
    return "Sends translations to shards";
  }
}
