package org.solrclir.solr.internal.parser;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.RequestParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.RequestScope;

/** Checks and rewrites the parameters that the parser hands on to edismax. */
final class EdismaxParams {
  private static final float MAX_BOOST = 1e9f;
  private static final Set<String> FIELD_LISTS = Set.of("qf", "pf", "pf2", "pf3", "uf");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern BOOSTED = Pattern.compile("[^^~]+(?:~\\d{1,9})?(?:\\^([^^]+))?");

  /** The edismax parameters that can also be given with the prefix, as the Admin UI needs. */
  private static final List<String> PREFIXABLE =
      List.of(
          "qf", "mm", "tie", "pf", "pf2", "pf3", "ps", "ps2", "ps3", "qs", "bq", "bf", "boost",
          "q.alt");

  private EdismaxParams() {}

  /** Refuses the lists of boosted fields that edismax would answer with a server error. */
  static void checkBoosts(SolrParams params) {
    if (ClirParams.values(params, "bf")
        .flatMap(SPACES::splitAsStream)
        .anyMatch(f -> f.startsWith("^"))) {
      throw new IllegalArgumentException("bf needs a function before each ^");
    }
    for (Iterator<String> names = params.getParameterNamesIterator(); names.hasNext(); ) {
      String name = names.next();
      if (!FIELD_LISTS.contains(name) && !(name.startsWith("f.") && name.endsWith(".qf"))) {
        continue;
      }
      for (String field : ClirParams.values(params, name).flatMap(SPACES::splitAsStream).toList()) {
        Matcher parts = BOOSTED.matcher(field);
        if (!field.isEmpty() && !(parts.matches() && isBoost(parts.group(1)))) {
          throw new IllegalArgumentException(
              name + " takes field or field^boost, the boost from 0 to 1e9, not '" + field + "'");
        }
      }
    }
  }

  private static boolean isBoost(String text) {
    try {
      float boost = text == null ? 1 : Float.parseFloat(text);
      return boost >= 0 && boost <= MAX_BOOST;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** The parameters, which may be null, but for these. */
  static SolrParams without(SolrParams params, String... names) {
    if (params == null || Arrays.stream(names).allMatch(name -> params.get(name) == null)) {
      return params;
    }
    ModifiableSolrParams rest = new ModifiableSolrParams(params);
    Arrays.stream(names).forEach(rest::remove);
    return rest;
  }

  /** The parameters, with {@code clir.qf} and its kin standing in for those that are not fixed. */
  static SolrParams unprefixed(SolrParams params, SolrQueryRequest request) {
    ModifiableSolrParams overrides = new ModifiableSolrParams();
    for (String name : params == null ? List.<String>of() : PREFIXABLE) {
      String[] values = ClirParams.values(params, ClirParams.PREFIX + name).toArray(String[]::new);
      if (values.length > 0 && !isInvariant(name, request)) {
        overrides.set(name, values);
      }
    }
    return overrides.size() == 0 ? params : SolrParams.wrapDefaults(overrides, params);
  }

  private static boolean isInvariant(String name, SolrQueryRequest request) {
    SolrCore core = request.getCore();
    if (RequestScope.handler(request) instanceof RequestHandlerBase base
        && base.getInitArgs() != null
        && base.getInitArgs().get(PluginInfo.INVARIANTS) instanceof NamedList<?> invariants
        && invariants.get(name) != null) {
      return true;
    }
    String sets =
        request.getContext().get(RequestParams.USEPARAM)
            + ","
            + request.getParams().get(RequestParams.USEPARAM);
    RequestParams all = core.getSolrConfig().getRequestParams();
    return Arrays.stream(sets.split(","))
        .map(set -> all.getParams(set.strip(), PluginInfo.INVARIANTS))
        .anyMatch(invariants -> invariants != null && invariants.get(name) != null);
  }
}
