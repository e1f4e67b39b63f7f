package org.solrclir.solr.internal.translation;

import com.codahale.metrics.Counter;
import com.codahale.metrics.Timer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.apache.solr.core.SolrCore;
import org.apache.solr.metrics.SolrMetricsContext;
import org.solrclir.internal.corpus.CorpusCaches;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.query.FieldQueries;
import org.solrclir.internal.scoring.Norms;
import org.solrclir.solr.internal.dictionary.LiveLexicon;

/**
 * What appears under {@code QUERY.clir} in a core's metrics.
 *
 * @param translations translations made by this core
 * @param cacheHits translations taken from the cache
 * @param received translations that a client or a coordinator sent
 * @param degraded translations that lacked a shard, or time
 * @param pruned translations that had too many clauses
 * @param unknownWords words that had no translation, each time that one is asked for
 * @param roundTrips questions put to all shards
 */
record TranslationMetrics(
    Timer translations,
    Counter cacheHits,
    Counter received,
    Counter degraded,
    Counter pruned,
    Counter unknownWords,
    Timer roundTrips) {

  private static final String[] PATH = {"QUERY", "clir"};

  static TranslationMetrics register(SolrCore core, TranslationCache cache, LiveLexicon lexicon) {
    SolrMetricsContext context = core.getSolrMetricsContext();
    context.gauge(cache::size, true, "cacheSize", PATH);
    context.gauge(lexicon::unreadableLayers, true, "unreadableLayers", PATH);
    Map<String, LongSupplier> shared = new HashMap<>(CorpusCaches.bytes());
    shared.put("entries", CompiledLexicon.bundled()::decodedBytes);
    shared.put("norms", Norms::bytesUsed);
    shared.put("clauses", FieldQueries::cachedBytes);
    shared.forEach(
        (name, bytes) -> context.gauge(bytes::getAsLong, true, "cacheBytes." + name, PATH));
    return new TranslationMetrics(
        context.timer("translations", PATH),
        context.counter("cacheHits", PATH),
        context.counter("received", PATH),
        context.counter("degraded", PATH),
        context.counter("pruned", PATH),
        context.counter("unknownWords", PATH),
        context.timer("roundTrips", PATH));
  }
}
