package org.solrclir.solr.internal.hits;

import com.codahale.metrics.Counter;
import com.codahale.metrics.Timer;
import org.apache.solr.core.SolrCore;
import org.apache.solr.metrics.SolrMetricsContext;

/**
 * What appears under {@code QUERY.clir.server} in a core's metrics, for all its transformers.
 *
 * @param requests requests to a translation server
 * @param errors those that failed, or had an unusable translation
 * @param cacheHits texts shown from the cache
 * @param fallbacks texts shown as a gist
 */
record ServerMetrics(Timer requests, Counter errors, Counter cacheHits, Counter fallbacks) {
  private static final String[] PATH = {"QUERY", "clir", "server"};

  static ServerMetrics register(SolrCore core) {
    SolrMetricsContext context = core.getSolrMetricsContext();
    return new ServerMetrics(
        context.timer("requests", PATH),
        context.counter("errors", PATH),
        context.counter("cacheHits", PATH),
        context.counter("fallbacks", PATH));
  }
}
