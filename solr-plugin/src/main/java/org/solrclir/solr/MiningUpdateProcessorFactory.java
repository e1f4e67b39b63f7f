package org.solrclir.solr;

import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;
import org.apache.solr.util.plugin.SolrCoreAware;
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
  private static final String FIELDS = "fields";
  private static final String REGION_FIELD = "regionField";
  private static final String MAX_TERMS = "maxTerms";
  private static final int DEFAULT_MAX_TERMS = 20_000;
  private static final int HIGHEST_MAX_TERMS = 100_000;

  private MinedFields fields;
  private int maxTerms;
  private Backlog backlog;

  @Override
  public void init(NamedList<?> args) {
    NamedList<?> rest = args.clone();
    Collection<String> lists = rest.removeConfigArgs(FIELDS);
    Set<String> names =
        lists.stream()
            .flatMap(list -> StrUtils.splitSmart(list, ',').stream())
            .flatMap(list -> StrUtils.splitWS(list, false).stream())
            .collect(Collectors.toUnmodifiableSet());
    fields = new MinedFields(names, Objects.toString(rest.remove(REGION_FIELD), "region"));
    String limit = Objects.requireNonNullElse(rest.remove(MAX_TERMS), DEFAULT_MAX_TERMS).toString();
    maxTerms = limit.matches("\\d{1,9}") ? Integer.parseInt(limit) : 0;
    if (maxTerms < 1 || maxTerms > HIGHEST_MAX_TERMS) {
      throw mistake(MAX_TERMS + " must be from 1 to " + HIGHEST_MAX_TERMS + ", not " + limit);
    }
    // The Config API passes these two along with the settings.
    rest.remove("name");
    rest.remove("class");
    if (rest.size() > 0) {
      throw mistake(
          "unknown setting '"
              + rest.getName(0)
              + "'; use "
              + String.join(", ", FIELDS, REGION_FIELD, MAX_TERMS));
    }
  }

  private static SolrException mistake(String message) {
    return new SolrException(SolrException.ErrorCode.BAD_REQUEST, "mining processor: " + message);
  }

  @Override
  public void inform(SolrCore core) {
    backlog = new Backlog(core, maxTerms);
    core.getUpdateHandler().registerCommitCallback(backlog);
    core.getUpdateHandler().registerSoftCommitCallback(backlog);
    core.addCloseHook(backlog);
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    return new MiningProcessor(fields, backlog, next);
  }
}
