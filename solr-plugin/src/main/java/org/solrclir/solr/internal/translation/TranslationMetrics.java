package org.solrclir.solr.internal.translation;

import com.codahale.metrics.Counter;
import com.codahale.metrics.Timer;
import org.apache.solr.core.SolrCore;
import org.apache.solr.metrics.SolrMetricsContext;

/**
 * What appears under {@code QUERY.clir} in a core's metrics.
 *
 * @param translations those that were made here
 * @param cacheHits those that the cache had
 * @param received those that a client or a coordinator sent
 * @param degraded those that lacked a shard, or time
 * @param pruned those that had too many clauses
 * @param roundTrips the questions put to all shards
 */
record TranslationMetrics(
    Timer translations,
    Counter cacheHits,
    Counter received,
    Counter degraded,
    Counter pruned,
    Timer roundTrips) {

  private static final String[] PATH = {"QUERY", "clir"};

  static TranslationMetrics register(SolrCore core, TranslationCache cache) {
    SolrMetricsContext context = core.getSolrMetricsContext();
    context.gauge(cache::size, true, "cacheSize", PATH);
    return new TranslationMetrics(
        context.timer("translations", PATH),
        context.counter("cacheHits", PATH),
        context.counter("received", PATH),
        context.counter("degraded", PATH),
        context.counter("pruned", PATH),
        context.timer("roundTrips", PATH));
  }
}
