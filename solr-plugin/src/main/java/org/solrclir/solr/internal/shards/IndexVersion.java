package org.solrclir.solr.internal.shards;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.UUID;
import org.apache.lucene.index.IndexReader;
import org.apache.solr.request.SolrQueryRequest;

/**
 * Names what a core's searcher sees, without keeping its reader alive.
 *
 * @param reader differs after every commit that changed something, and after a restore or restart
 */
public record IndexVersion(String core, String reader) {
  /** By the reader itself, since one from a custom factory may have no cache helper. */
  private static final LoadingCache<IndexReader, String> NAMES =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .weakKeys()
          .build(key -> UUID.randomUUID().toString());

  public static IndexVersion of(SolrQueryRequest request) {
    return new IndexVersion(
        request.getCore().getName(), NAMES.get(request.getSearcher().getRawReader()));
  }
}
