package org.solrclir.solr.internal.translation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.select.Strategy;
import org.solrclir.solr.internal.dictionary.LiveLexicon;
import org.solrclir.solr.internal.dictionary.SightingSearch;
import org.solrclir.solr.internal.dictionary.SupportCheck;
import org.solrclir.solr.internal.prefetch.DryRun;
import org.solrclir.solr.internal.prefetch.LastTotals;
import org.solrclir.solr.internal.prefetch.PrefetchingCorpus;
import org.solrclir.solr.internal.prefetch.RemoteCorpus;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.Favour;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.request.StrategyCatalog;
import org.solrclir.solr.internal.request.TimeLimit;
import org.solrclir.solr.internal.request.TranslationRequest;
import org.solrclir.solr.internal.request.TrialRows;
import org.solrclir.solr.internal.section.SectionReader;
import org.solrclir.solr.internal.section.SectionWriter;
import org.solrclir.solr.internal.shards.Forwarding;
import org.solrclir.solr.internal.shards.ShardProtocol;
import org.solrclir.solr.internal.shards.ShardedCorpus;
import org.solrclir.solr.internal.shards.ShardedSightings;
import org.solrclir.solr.internal.shards.Shards;
import org.solrclir.translate.CandidateSource;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

/**
 * Translates one core's queries, for the parser and the handlers. A translation is the one that a
 * coordinator or a client sent, or else a cached one, or else a new one.
 */
public final class TranslationService {
  private final String parserName;
  private final LiveLexicon lexicon;
  private final StrategyCatalog strategies;
  private final List<CandidateSource> candidateSources;
  private final ShardProtocol protocol;
  private final TranslationCache cache = new TranslationCache();
  private final LastTotals lastTotals = new LastTotals();
  private final TranslationMetrics metrics;

  /**
   * The service for one core.
   *
   * @param parserName the name under which the core has the query parser
   */
  public TranslationService(
      SolrCore core,
      String parserName,
      LiveLexicon lexicon,
      StrategyCatalog strategies,
      List<CandidateSource> candidateSources) {
    this.parserName = parserName;
    this.lexicon = lexicon;
    this.strategies = strategies;
    this.candidateSources = candidateSources;
    protocol = new ShardProtocol(parserName);
    metrics = TranslationMetrics.register(core, cache, lexicon);
    lexicon.onOutdated(cache::drop);
  }

  /**
   * The translation of a query.
   *
   * @param shardUrls finds the shards whose statistics to use, or none for this core's alone
   */
  public Translation translate(TranslationRequest query, Supplier<List<String>> shardUrls)
      throws IOException {
    return translate(query, shardUrls, false);
  }

  /**
   * The same.
   *
   * @param mayShorten whether the query's last words may be left out if time is short
   */
  public Translation translate(
      TranslationRequest query, Supplier<List<String>> shardUrls, boolean mayShorten)
      throws IOException {
    TranslationOptions options = ClirParams.options(query.params(), strategies);
    Optional<Favour> favour = ClirParams.favour(query.params());
    Optional<Translation> received =
        Forwarding.received(query, strategies).or(() -> SectionReader.sentBack(query, strategies));
    if (received.isPresent()) {
      metrics.received().inc();
      return received.get();
    }
    Translation translation = cachedOrNew(query, options, urls(query, shardUrls), mayShorten);
    metrics.unknownWords().inc(translation.segments().stream().filter(Segment::unknown).count());
    return favour.map(language -> language.applyTo(translation)).orElse(translation);
  }

  private static List<String> urls(TranslationRequest query, Supplier<List<String>> shardUrls) {
    return query.fields().isEmpty() ? List.of() : shardUrls.get();
  }

  private static Corpus corpus(TranslationRequest query, List<String> urls, Shards shards) {
    Corpus local = new IndexCorpus(query.request().getSearcher().getRawReader(), query.fields());
    return urls.isEmpty() ? local : new ShardedCorpus(local, shards);
  }

  private Translation cachedOrNew(
      TranslationRequest query, TranslationOptions options, List<String> urls, boolean mayShorten)
      throws IOException {
    long start = System.nanoTime();
    SolrQueryRequest request = query.request();
    Shards shards = new Shards(query, urls, protocol, metrics.roundTrips());
    LiveLexicon.Snapshot stored = dictionary(request);
    // Trial rows are in the query's key, so it has the stored lexicon.
    TranslationCache.Key key = TranslationCache.Key.of(query.key(), stored.lexicon(), urls);
    boolean usesCache = ClirParams.usesCache(query.params());
    TimeLimit limit = TimeLimit.of(request);
    TimedTranslation timed = new TimedTranslation(limit::spent, mayShorten && limit.isSet());

    Optional<TranslationCache.Entry> cached = usesCache ? cache.get(key) : Optional.empty();
    if (cached.isPresent()
        && (!mayShorten || TimedTranslation.canSearch(cached.get().translation(), limit))
        && shards.areAt(cached.get().versions())) {
      metrics.cacheHits().inc();
      return cached.get().translation();
    }

    LiveLexicon.Snapshot dictionary =
        TrialRows.of(query.params()).map(stored::withAdapted).orElse(stored);
    List<CandidateSource> sources = RememberedRows.of(candidateSources, query.key().words());
    Corpus searched = corpus(query, urls, shards);
    if (searched instanceof RemoteCorpus remote) {
      DryRun dryRun =
          new DryRun(new Translator(dictionary.lexicon(), sources), query.key().words(), options);
      searched = new PrefetchingCorpus(remote, dryRun, lastTotals, timed::hasTime);
    }
    Corpus corpus = searched;
    SupportCheck.Attempt attempt =
        rows ->
            timed.translate(new Translator(rows, sources), corpus, query.key().words(), options);
    SupportCheck.Index index =
        urls.isEmpty()
            ? pairs -> new SightingSearch(request.getSearcher()).sightings(pairs)
            : new ShardedSightings(shards);
    // With no fields no shard is consulted, and one core of a cluster cannot speak for the others.
    boolean seesIndex = !query.fields().isEmpty() || !request.getCoreContainer().isZooKeeperAware();
    Translation translation =
        SectionWriter.rounded(
            query.key().query(),
            seesIndex
                ? new SupportCheck(dictionary, index).translate(attempt)
                : attempt.with(dictionary.lexicon()),
            options.minConfidence());
    translation = stored.noted(translation);
    metrics.translations().update(System.nanoTime() - start, TimeUnit.NANOSECONDS);

    if (shards.missing() > 0 || timed.wasCutShort()) {
      metrics.degraded().inc();
    } else if (usesCache) {
      cache.put(key, new TranslationCache.Entry(translation, shards.versions()));
    }
    return shards.missing() == 0
        ? translation
        : translation.withNote(
            shards.missing() + " of " + urls.size() + " shards gave no statistics");
  }

  /** Adds the section to a client's response, unless that has one or may not show it. */
  public void show(
      TranslationRequest query,
      Translation translation,
      Supplier<List<String>> shardUrls,
      SolrQueryResponse response) {
    if (!SectionWriter.isDue(query.request(), response)) {
      return;
    }
    Map<String, Long> documents = Map.of();
    if (ClirParams.showsEvidence(query.request().getParams())) {
      List<String> urls = urls(query, shardUrls);
      Shards shards = new Shards(query, urls, protocol, metrics.roundTrips());
      try {
        documents = DocumentCounts.of(translation, corpus(query, urls, shards));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    new SectionWriter(ClirParams.minConfidence(query.params()), documents)
        .show(translation, response);
  }

  /** Reads a section that was written for a query. */
  public Translation read(String section, TranslationRequest query) {
    return SectionReader.read(section, query.key().query(), strategies);
  }

  /** The name under which the core has the query parser. */
  public String parserName() {
    return parserName;
  }

  /** The strategy that made a translation. */
  public Strategy strategyOf(Translation translation) {
    return strategies.named(translation.strategy());
  }

  /** Counts a translation that was pruned to fit the limit on clauses. */
  public void countPruned() {
    metrics.pruned().inc();
  }

  /** Sends a translation to the shards that the request goes on to search, if there are any. */
  public void forward(TranslationRequest query, Translation translation) {
    RequestScope.search(query.request())
        .filter(search -> search.shards != null)
        .ifPresent(search -> Forwarding.send(search, parserName, query.key(), translation));
  }

  /** Refuses the parameters that {@link #translate} would refuse. */
  public void check(SolrParams params) {
    ClirParams.options(params, strategies);
  }

  /** The shards at these URLs, for a request of the caller's own. */
  public Shards shards(TranslationRequest query, List<String> urls) {
    return new Shards(query, urls, protocol, metrics.roundTrips());
  }

  /** Answers a coordinator's question about this shard's statistics. */
  public void answerQuestion(SolrQueryRequest request, SolrQueryResponse response) {
    protocol.answer(request, response);
  }

  /** The lexicon with a request's trial rows, if it has any. */
  public LayeredLexicon lexicon(SolrQueryRequest request) throws IOException {
    LiveLexicon.Snapshot stored = dictionary(request);
    return TrialRows.of(request.getParams()).map(stored::withAdapted).orElse(stored).lexicon();
  }

  /** The dictionary of the collections that a request searches, as it is now. */
  public LiveLexicon.Snapshot dictionary(SolrQueryRequest request) {
    return lexicon.get(request);
  }
}
