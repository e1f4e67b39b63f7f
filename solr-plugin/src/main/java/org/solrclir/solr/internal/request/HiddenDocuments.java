package org.solrclir.solr.internal.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.RequestParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestHandler;

/**
 * Tells whether a core hides documents from its users. Suggestions and the shards' statistics
 * reveal words of the index, and their handlers do not have the filters of the others, so one
 * handler's {@code clir.section=false} closes them too. Otherwise a route that the operator never
 * configured would be a leak.
 */
public final class HiddenDocuments {
  private HiddenDocuments() {}

  /**
   * Whether the request has {@code clir.section=false}, or any handler has it as an invariant and
   * the request's own does not have the opposite.
   */
  public static boolean areIn(SolrQueryRequest request, SolrRequestHandler own) {
    if (!ClirParams.showsSection(request)) {
      return true;
    }
    RequestParams sets = request.getCore().getSolrConfig().getRequestParams();
    boolean hidden = false;
    for (var handler : request.getCore().getRequestHandlers().getRegistry().values()) {
      List<Boolean> shown = invariants(handler.getPluginInfo(), sets);
      if (shown.contains(true) && handler.isLoaded() && handler.get() == own) {
        return false;
      }
      hidden |= shown.contains(false);
    }
    return hidden;
  }

  /** The invariant values of {@code clir.section} in a handler and in its parameter sets. */
  private static List<Boolean> invariants(PluginInfo handler, RequestParams sets) {
    if (handler == null || handler.initArgs == null) {
      return List.of();
    }
    List<SolrParams> invariants = new ArrayList<>();
    if (handler.initArgs.get(PluginInfo.INVARIANTS) instanceof NamedList<?> own) {
      invariants.add(own.toSolrParams());
    }
    Stream.of(
            handler.attributes.get(RequestParams.USEPARAM),
            handler.initArgs.get(RequestParams.USEPARAM))
        .filter(Objects::nonNull)
        .flatMap(names -> Arrays.stream(names.toString().split(",")))
        .map(name -> sets.getParams(name.strip(), PluginInfo.INVARIANTS))
        .filter(Objects::nonNull)
        .forEach(invariants::add);
    return invariants.stream()
        .map(params -> params.getBool(ClirParams.SECTION))
        .filter(Objects::nonNull)
        .toList();
  }
}
