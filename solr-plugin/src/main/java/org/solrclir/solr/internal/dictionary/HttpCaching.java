package org.solrclir.solr.internal.dictionary;

import org.apache.solr.core.SolrConfig;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps HTTP caches from serving what an earlier dictionary gave. Solr's validators follow the
 * index alone, and it answers 304 before any plugin runs.
 */
public final class HttpCaching {
  private static final Logger log = LoggerFactory.getLogger(HttpCaching.class);

  private HttpCaching() {}

  /** Makes Solr send {@code no-store} and an ETag that never matches, if it validates at all. */
  static void forbid(SolrQueryRequest request) {
    SolrRequestInfo running = SolrRequestInfo.getRequestInfo();
    if (isOn(request.getCore().getSolrConfig()) && running != null && running.getRsp() != null) {
      running.getRsp().setHttpCaching(false);
    }
  }

  /** Warns of what a plugin cannot prevent: Solr always sends {@code Last-Modified}. */
  public static void warnIfOn(SolrConfig config) {
    if (isOn(config)) {
      log.warn(
          "HTTP caching is on. Responses that use the clir dictionary are marked no-store, but a"
              + " client that still sends If-Modified-Since gets a 304 after the dictionary has"
              + " changed. Set <httpCaching never304=\"true\"/> in solrconfig.xml.");
    }
  }

  private static boolean isOn(SolrConfig config) {
    return !config.getHttpCachingConfig().isNever304();
  }
}
