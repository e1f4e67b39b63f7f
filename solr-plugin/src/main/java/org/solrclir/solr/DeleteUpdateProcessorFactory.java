package org.solrclir.solr;

import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;
import org.solrclir.solr.internal.config.Settings;
import org.solrclir.solr.internal.deletes.DeleteProcessor;

/**
 * Translates a delete by a {@code clir} query once, so that every replica deletes the same
 * documents. It has no settings, and comes before distribution.
 *
 * <pre>{@code
 * <updateRequestProcessorChain name="deletes" default="true">
 *   <processor class="org.solrclir.solr.DeleteUpdateProcessorFactory"/>
 *   <processor class="solr.DistributedUpdateProcessorFactory"/>
 *   <processor class="solr.RunUpdateProcessorFactory"/>
 * </updateRequestProcessorChain>
 * }</pre>
 */
public final class DeleteUpdateProcessorFactory extends UpdateRequestProcessorFactory {
  @Override
  public void init(NamedList<?> args) {
    Settings.of(args, "the delete processor").refuseTheRest();
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    return new DeleteProcessor(request, next);
  }
}
