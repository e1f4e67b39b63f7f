package org.solrclir.solr;

import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;
import org.solrclir.solr.internal.config.Settings;
import org.solrclir.solr.internal.hits.FacetLabels;

/**
 * With {@code clir.labels=true}, adds labels in the reader's language for the values of a
 * response's facets. It must come after Solr's own components.
 *
 * <pre>{@code
 * <searchComponent name="clir.labels" class="org.solrclir.solr.FacetLabelsComponent"/>
 * <requestHandler name="/select" class="solr.SearchHandler">
 *   <arr name="last-components"><str>clir.labels</str></arr>
 * </requestHandler>
 * }</pre>
 */
public final class FacetLabelsComponent extends SearchComponent {
  @Override
  public void init(NamedList<?> args) {
    Settings.of(args, "the clir.labels component").refuseTheRest();
  }

  /** Refuses a bad parameter before the search is run. */
  @Override
  public void prepare(ResponseBuilder search) {
    FacetLabels.askedBy(search.req);
  }

  @Override
  public void process(ResponseBuilder search) {
    label(search);
  }

  /** A coordinator has merged the shards' facets by the end of this stage. */
  @Override
  @SuppressWarnings("deprecation") // Solr 9.4 has no getter for the stage.
  public void finishStage(ResponseBuilder search) {
    if (search.stage == ResponseBuilder.STAGE_GET_FIELDS) {
      label(search);
    }
  }

  private static void label(ResponseBuilder search) {
    FacetLabels.askedBy(search.req)
        .ifPresent(
            labels ->
                labels.addTo(
                    search.rsp.getValues(),
                    ClirQParserPlugin.serviceOf(search.req.getCore())
                        .dictionary(search.req)
                        .lexicon()));
  }

  @Override
  public String getDescription() {
    return "Labels the values of facets in the reader's language";
  }
}
