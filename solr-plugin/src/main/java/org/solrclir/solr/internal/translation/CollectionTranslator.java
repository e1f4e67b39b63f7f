package org.solrclir.solr.internal.translation;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.request.SolrQueryRequest;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.dictionary.LiveLexicon;
import org.solrclir.solr.internal.request.QueryKey;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.section.SectionWriter;
import org.solrclir.solr.internal.shards.IndexVersion;
import org.solrclir.solr.internal.shards.ShardProtocol;
import org.solrclir.solr.internal.shards.ShardedCorpus;
import org.solrclir.solr.internal.shards.Shards;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

/**
 * Translates by the statistics of all the documents that a request searches, and remembers each
 * translation for as long as they and the lexicon stay the same.
 */
record CollectionTranslator(
    LiveLexicon lexicon,
    ShardProtocol protocol,
    TranslationCache cache,
    TranslationMetrics metrics) {

  Translation translate(
      SolrQueryRequest request,
      QueryKey query,
      List<SearchField> fields,
      TranslationOptions options,
      boolean cached)
      throws IOException {
    long start = System.nanoTime();
    List<String> urls = fields.isEmpty() ? List.of() : RequestScope.shards(request);
    List<String> names = List.copyOf(query.fields().keySet());
    Shards shards =
        new Shards(
            request, urls, asked -> protocol.ask(request, names, asked), metrics.roundTrips());
    Set<IndexVersion> here = Set.of(IndexVersion.of(request));
    TranslationCache.Key key = TranslationCache.Key.of(query, lexicon.get(), urls);

    Optional<TranslationCache.Entry> hit =
        (cached ? cache.get(key) : Optional.<TranslationCache.Entry>empty())
            .filter(
                old -> urls.isEmpty() ? here.equals(old.versions()) : shards.areAt(old.versions()));
    if (hit.isPresent()) {
      metrics.cacheHits().inc();
      return hit.get().translation();
    }

    Corpus local = new IndexCorpus(request.getSearcher().getRawReader(), fields);
    TimedCorpus corpus =
        new TimedCorpus(urls.isEmpty() ? local : new ShardedCorpus(local, shards), spent(request));
    Translation made =
        SectionWriter.asShown(
            query.query(), corpus.translate(new Translator(key.lexicon()), query.words(), options));
    metrics.translations().update(System.nanoTime() - start, TimeUnit.NANOSECONDS);

    if (shards.missing() > 0 || corpus.wasCutShort()) {
      metrics.degraded().inc();
    } else if (cached) {
      cache.put(key, new TranslationCache.Entry(made, urls.isEmpty() ? here : shards.versions()));
    }
    return shards.missing() == 0
        ? made
        : made.withNote(shards.missing() + " of " + urls.size() + " shards gave no statistics");
  }

  /** The share of {@code timeAllowed} that has passed. */
  private static DoubleSupplier spent(SolrQueryRequest request) {
    long allowed = request.getParams().getLong(CommonParams.TIME_ALLOWED, -1);
    return () -> allowed < 0 ? 0 : allowed == 0 ? 1 : request.getRequestTimer().getTime() / allowed;
  }
}
