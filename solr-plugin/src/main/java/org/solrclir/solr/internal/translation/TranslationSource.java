package org.solrclir.solr.internal.translation;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.pipeline.TripleUsage;
import org.solrclir.internal.syntax.TripleTable;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.dictionary.LiveLexicon;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.QueryKey;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.section.SectionReader;
import org.solrclir.solr.internal.shards.Forwarding;
import org.solrclir.solr.internal.shards.ShardProtocol;
import org.solrclir.translate.TranslationOptions;

/** Gets the translation of each query in a core's requests, and passes it on to the shards. */
public final class TranslationSource {
  private final String parserName;
  private final List<TripleTable> usage;
  private final ShardProtocol protocol;
  private final TranslationMetrics metrics;
  private final CollectionTranslator translator;

  /**
   * The source for one core.
   *
   * @param parserName the name that the core has the query parser under
   * @param usage tables of triples in the languages of the queries
   */
  public TranslationSource(
      SolrCore core, String parserName, LiveLexicon lexicon, List<TripleTable> usage) {
    this.parserName = parserName;
    this.usage = usage;
    TranslationCache cache = new TranslationCache();
    protocol = new ShardProtocol(parserName);
    metrics = TranslationMetrics.register(core, cache);
    translator = new CollectionTranslator(lexicon, protocol, cache, metrics);
  }

  /** Answers a coordinator's question about this shard, if that is what the request is. */
  public boolean answerQuestion(SolrQueryRequest request) throws IOException {
    if (!ShardProtocol.isQuestion(request)) {
      return false;
    }
    protocol.answer(request);
    return true;
  }

  /** The translation of a parser's query: the coordinator's, the client's, or this core's own. */
  public Translation find(QParser parser, QueryKey key, List<SearchField> fields)
      throws IOException {
    SolrQueryRequest request = parser.getReq();
    SolrParams params = SolrParams.wrapDefaults(parser.getLocalParams(), parser.getParams());
    TranslationOptions options = ClirParams.options(params);
    Optional<Translation> received =
        Forwarding.received(request, key).or(() -> SectionReader.sentBack(parser, params));
    if (received.isPresent()) {
      metrics.received().inc();
      return received.get();
    }
    options = options.withStrategy(TripleUsage.apply(options.strategy(), usage));
    return translator.translate(request, key, fields, options, ClirParams.usesCache(params));
  }

  /** Counts a translation that had too many clauses. */
  public void countPruned() {
    metrics.pruned().inc();
  }

  /** Sends a translation to the shards that the request goes on to search, if there are any. */
  public void forward(SolrQueryRequest request, QueryKey key, Translation translation) {
    RequestScope.search(request)
        .filter(search -> search.shards != null)
        .ifPresent(search -> Forwarding.send(search, parserName, key, translation));
  }
}
