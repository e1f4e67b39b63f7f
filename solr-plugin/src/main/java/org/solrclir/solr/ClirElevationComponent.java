package org.solrclir.solr;

import org.apache.solr.handler.component.QueryElevationComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.solrclir.solr.internal.parser.ClirQParser;

/**
 * Solr's elevation component, whose rules also fire for a query's translations. It takes the same
 * settings and parameters. A rule for the query as typed comes first, and then the rule for its
 * likeliest confident wording. Shards are sent the translation, so they all pick the same rule.
 */
public final class ClirElevationComponent extends QueryElevationComponent {
  @Override
  protected Elevation getElevation(ResponseBuilder search) {
    Elevation asTyped = super.getElevation(search);
    if (asTyped != null || !(search.getQparser() instanceof ClirQParser parser)) {
      return asTyped;
    }
    ElevationProvider rules =
        getElevationProvider(search.req.getSearcher().getIndexReader(), search.req.getCore());
    for (String wording : parser.wordings()) {
      Elevation elevation = rules.getElevationForQuery(wording);
      if (elevation != null) {
        return elevation;
      }
    }
    return null;
  }
}
