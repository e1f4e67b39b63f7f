package org.solrclir.solr.internal.request;

import java.util.Set;
import java.util.regex.Pattern;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.RequestParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.util.SolrPluginUtils;

/** Reads the parameters that another handler would add to a request. */
public final class HandlerParams {
  /** The path of Solr's usual search handler. */
  public static final String SELECT = "/select";

  private static final Set<String> FIELDS = Set.of(DisMaxParams.QF, CommonParams.DF);

  /** What a translation depends on. Whether it may be shown is for each handler to say. */
  private static final Pattern TRANSLATING =
      Pattern.compile("qf|df|uf|mm|q\\.op|pf[23]?|f\\..+\\.qf|clir\\.(?!section$|labels$).+");

  private HandlerParams() {}

  /** The parameters that the handler at a path has when a client sends none. */
  public static SolrParams configured(SolrQueryRequest request, String path) {
    return applied(request, path, new ModifiableSolrParams());
  }

  /**
   * Makes a request translate as it would at {@code /select}, except where its own handler is
   * configured otherwise.
   */
  public static void inheritFromSelect(SolrQueryRequest request) {
    SolrParams own = configured(request, RequestScope.path(request));
    SolrParams atSelect = applied(request, SELECT, request.getOriginalParams());
    // An inherited qf would hide a df that the client or the handler has named.
    boolean hasFields =
        own.get(DisMaxParams.QF) != null || request.getParams().get(CommonParams.DF) != null;
    ModifiableSolrParams params = new ModifiableSolrParams(request.getParams());
    atSelect.stream()
        .filter(param -> TRANSLATING.matcher(param.getKey()).matches())
        .filter(param -> own.get(param.getKey()) == null)
        .filter(param -> !(hasFields && FIELDS.contains(param.getKey())))
        .forEach(param -> params.set(param.getKey(), param.getValue()));
    request.setParams(params);
  }

  /** Adds a handler's defaults, appends, invariants and parameter sets, as Solr does. */
  private static SolrParams applied(SolrQueryRequest request, String path, SolrParams sent) {
    var handler = request.getCore().getRequestHandlers().getRegistry().get(path);
    PluginInfo info = handler == null ? null : handler.getPluginInfo();
    if (info == null) {
      return sent;
    }
    try (InnerRequest inner = new InnerRequest(request, new ModifiableSolrParams(sent), null)) {
      inner.getContext().put(RequestParams.USEPARAM, info.attributes.get(RequestParams.USEPARAM));
      SolrPluginUtils.setDefaults(
          inner,
          section(info, PluginInfo.DEFAULTS),
          section(info, PluginInfo.APPENDS),
          section(info, PluginInfo.INVARIANTS));
      return inner.getParams();
    }
  }

  private static SolrParams section(PluginInfo handler, String name) {
    return handler.initArgs != null && handler.initArgs.get(name) instanceof NamedList<?> params
        ? params.toSolrParams()
        : null;
  }
}
