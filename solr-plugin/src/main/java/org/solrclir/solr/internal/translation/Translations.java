package org.solrclir.solr.internal.translation;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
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
import org.solrclir.model.Language;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.dictionary.LiveLexicon;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.Distribution;
import org.solrclir.solr.internal.request.QueryKey;
import org.solrclir.solr.internal.section.ClirSection;
import org.solrclir.solr.internal.shards.Forwarding;
import org.solrclir.solr.internal.shards.IndexVersion;
import org.solrclir.solr.internal.shards.ShardProtocol;
import org.solrclir.solr.internal.shards.ShardedCorpus;
import org.solrclir.solr.internal.shards.Shards;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

/** Gets the translation of each query in a core's requests, and reports it in the response. */
public final class Translations {
  private final String parserName;
  private final LiveLexicon lexicon;
  private final List<TripleTable> usage;
  private final TranslationCache cache = new TranslationCache();
  private final ShardProtocol protocol;
  private final TranslationMetrics metrics;

  /**
   * The translations of one core.
   *
   * @param parserName the name that the core has the query parser under
   * @param usage tables of triples in the languages of the queries
   */
  public Translations(
      SolrCore core, String parserName, LiveLexicon lexicon, List<TripleTable> usage) {
    this.parserName = parserName;
    this.lexicon = lexicon;
    this.usage = usage;
    protocol = new ShardProtocol(parserName);
    metrics = TranslationMetrics.register(core, cache);
  }

  /**
   * The translation of a parser's query: the coordinator's, the client's, a cached or a new one.
   *
   * @param words the query with its syntax blanked out
   */
  public Translation of(QParser parser, String words, List<SearchField> fields) throws IOException {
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
      metrics.received().inc();
      return received.get();
    }
    return translate(request, key, fields, options, params.getBool(ClirParams.CACHE, true));
  }

  private Translation translate(
      SolrQueryRequest request,
      QueryKey query,
      List<SearchField> fields,
      TranslationOptions options,
      boolean cached)
      throws IOException {
    long start = System.nanoTime();
    List<String> urls = fields.isEmpty() ? List.of() : Distribution.shards(request);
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
        ClirSection.asShown(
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

  /**
   * Passes on the translation that a parser settled on: to the shards, and to the {@code clir}
   * section if it is the main query.
   */
  public void report(QParser parser, boolean main, Translation translation, boolean pruned) {
    SolrQueryRequest request = parser.getReq();
    if (!(request.getContext().remove(parser) instanceof QueryKey key)) {
      return;
    }
    if (pruned) {
      metrics.pruned().inc();
    }
    Distribution.search(request)
        .filter(search -> search.shards != null)
        .ifPresent(search -> Forwarding.send(search, parserName, key, translation));
    SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
    if (main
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
