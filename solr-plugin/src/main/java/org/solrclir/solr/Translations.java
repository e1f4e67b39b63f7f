package org.solrclir.solr;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.search.QParser;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.internal.select.PublishedMethod;
import org.solrclir.internal.syntax.TripleTable;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Translation;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

/** Gets the translation of each query in a core's requests, and reports it in the response. */
final class Translations {
  private final Function<SolrCore, Lexicon> lexicon;
  private final List<TripleTable> usage;
  private final TranslationCache cache = new TranslationCache();
  private final ShardProtocol protocol = new ShardProtocol();
  private volatile TranslationMetrics metrics;

  Translations(Function<SolrCore, Lexicon> lexicon, List<TripleTable> usage) {
    this.lexicon = lexicon;
    this.usage = usage;
  }

  /**
   * The translation of a parser's query: the coordinator's, the client's, a cached or a new one.
   *
   * @param words the query with its syntax blanked out
   */
  Translation of(QParser parser, String words, List<SearchField> fields) throws IOException {
    SolrQueryRequest request = parser.getReq();
    SolrParams params = SolrParams.wrapDefaults(parser.getLocalParams(), parser.getParams());
    TranslationOptions options = ClirParams.options(params);
    if (options.strategy() instanceof PublishedMethod published) {
      options = options.withStrategy(published.withUsage(usage));
    }
    if (!ClirParams.showsSection(request)) {
      // Parsed queries, explanations and facet traces all show the translation.
      Distribution.search(request).ifPresent(search -> search.setDebug(false));
    }
    if (ShardProtocol.isQuestion(request)) {
      protocol.answer(request);
      return nothing(parser.getString(), options);
    }
    QueryKey key = QueryKey.of(parser.getString(), words, fields, params);
    request.getContext().put(parser, key);
    Optional<Translation> received =
        Forwarding.received(request, key).or(() -> ClirSection.sentBack(parser, params));
    if (received.isPresent()) {
      metrics(request).received().inc();
      return received.get();
    }
    return translate(
        request, key, fields, options, params.getBool(TranslationCache.PARAMETER, true));
  }

  private Translation translate(
      SolrQueryRequest request,
      QueryKey query,
      List<SearchField> fields,
      TranslationOptions options,
      boolean cached)
      throws IOException {
    long start = System.nanoTime();
    TranslationMetrics counts = metrics(request);
    List<String> urls = fields.isEmpty() ? List.of() : Distribution.shards(request);
    List<String> names = List.copyOf(query.fields().keySet());
    Shards shards =
        new Shards(
            request, urls, asked -> protocol.ask(request, names, asked), counts.roundTrips());
    Set<IndexVersion> here = Set.of(IndexVersion.of(request));
    TranslationCache.Key key =
        TranslationCache.Key.of(query, lexicon.apply(request.getCore()), urls);
    Optional<TranslationCache.Entry> hit =
        (cached ? cache.get(key) : Optional.<TranslationCache.Entry>empty())
            .filter(
                old -> urls.isEmpty() ? here.equals(old.versions()) : shards.areAt(old.versions()));
    if (hit.isPresent()) {
      counts.cacheHits().inc();
      return hit.get().translation();
    }

    Corpus local = new IndexCorpus(request.getSearcher().getRawReader(), fields);
    TimedCorpus corpus =
        new TimedCorpus(urls.isEmpty() ? local : new ShardedCorpus(local, shards), spent(request));
    Translation made =
        ClirSection.asShown(
            query.query(), corpus.translate(new Translator(key.lexicon()), query.words(), options));
    counts.translations().update(System.nanoTime() - start, TimeUnit.NANOSECONDS);
    if (shards.missing() > 0 || corpus.wasCutShort()) {
      counts.degraded().inc();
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

  private static Translation nothing(String query, TranslationOptions options) {
    return new Translation(
        query,
        Language.CHINESE,
        Language.ENGLISH,
        options.strategy().name(),
        List.of(),
        List.of(),
        List.of());
  }

  /** Solr does not tell a query parser's plugin of its core, so the first request has to. */
  private TranslationMetrics metrics(SolrQueryRequest request) {
    if (metrics == null) {
      metrics = TranslationMetrics.register(request.getCore(), cache);
    }
    return metrics;
  }

  /**
   * Passes on the translation that a parser settled on: to the shards, and to the {@code clir}
   * section if it is the main query.
   */
  void report(ClirQParser parser, Translation translation, boolean pruned) {
    SolrQueryRequest request = parser.getReq();
    if (!(request.getContext().remove(parser) instanceof QueryKey key)) {
      return;
    }
    if (pruned) {
      metrics(request).pruned().inc();
    }
    Distribution.search(request)
        .filter(search -> search.shards != null)
        .ifPresent(search -> Forwarding.send(search, key, translation));
    SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
    if (parser.isMain()
        && info != null
        && info.getReq() == request
        && info.getRsp().getValues().get(ClirSection.NAME) == null
        && ClirParams.showsSection(request)
        && !Distribution.isShard(request)) {
      info.getRsp()
          .add(
              ClirSection.NAME,
              ClirSection.of(translation, ClirParams.showsEvidence(request.getParams())));
    }
  }
}
