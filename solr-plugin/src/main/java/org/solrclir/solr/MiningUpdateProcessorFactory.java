package org.solrclir.solr;

import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;
import org.apache.solr.util.plugin.SolrCoreAware;
import org.solrclir.solr.internal.config.Settings;
import org.solrclir.solr.internal.config.TextFields;
import org.solrclir.solr.internal.dictionary.Backlog;
import org.solrclir.solr.internal.dictionary.MinedFields;
import org.solrclir.solr.internal.dictionary.MiningProcessor;

/**
 * Mines documents as they are indexed: after a commit, {@code 机器翻译（machine translation）} has put
 * that pair in the collection's mined layer. It belongs after the distributing processor, where
 * each replica sees whole documents, and again when it replays its log.
 */
public final class MiningUpdateProcessorFactory extends UpdateRequestProcessorFactory
    implements SolrCoreAware {
  private static final int DEFAULT_MAX_TERMS = 20_000;
  private static final int HIGHEST_MAX_TERMS = 100_000;

  private MinedFields fields;
  private int maxTerms;
  private Backlog backlog;

  @Override
  public void init(NamedList<?> args) {
    Settings settings = Settings.of(args, "the mining update processor");
    fields =
        new MinedFields(TextFields.of(settings), settings.text("regionField").orElse("region"));
    maxTerms = settings.number("maxTerms", 1, HIGHEST_MAX_TERMS, DEFAULT_MAX_TERMS);
    settings.refuseTheRest();
  }

  @Override
  public void inform(SolrCore core) {
    backlog = new Backlog(core, maxTerms);
    core.getUpdateHandler().registerCommitCallback(backlog);
    core.registerNewSearcherListener(backlog);
    core.addCloseHook(backlog);
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    return new MiningProcessor(fields, backlog, next);
  }
}
