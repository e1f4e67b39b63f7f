package org.solrclir.solr;

import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;
import org.solrclir.solr.internal.config.Settings;
import org.solrclir.solr.internal.config.TextFields;
import org.solrclir.solr.internal.triples.TripleProcessor;

/**
 * Writes each document's dependency triples into the field {@code clir_triples}, for the {@code
 * triple} strategy.
 *
 * <pre>{@code
 * <updateRequestProcessorChain name="triples">
 *   <processor class="solr.DistributedUpdateProcessorFactory"/>
 *   <processor class="org.solrclir.solr.TripleUpdateProcessorFactory">
 *     <str name="fields">title text</str>
 *   </processor>
 *   <processor class="solr.RunUpdateProcessorFactory"/>
 * </updateRequestProcessorChain>
 * }</pre>
 *
 * <p>Without {@code fields} it parses every text field. It comes after distribution, where an
 * atomic update has become a whole document again.
 */
public final class TripleUpdateProcessorFactory extends UpdateRequestProcessorFactory {
  private TextFields fields;

  @Override
  public void init(NamedList<?> args) {
    Settings settings = Settings.of(args, TripleProcessor.NAME);
    fields = TextFields.of(settings);
    settings.refuseTheRest();
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    return new TripleProcessor(fields, request.getSchema(), next);
  }
}
