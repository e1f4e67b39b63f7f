package org.solrclir.solr;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.search.QParser;
import org.solrclir.corpus.Corpus;
import org.solrclir.corpus.IndexCorpus;
import org.solrclir.corpus.SearchField;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Translation;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

/** Gets the translation of each query in a core's requests, and reports it in the response. */
final class Translations {
  private final Function<SolrCore, Lexicon> lexicon;

  Translations(Function<SolrCore, Lexicon> lexicon) {
    this.lexicon = lexicon;
  }

  /**
   * The translation of a parser's query.
   *
   * @param words the query with its syntax blanked out
   */
  Translation of(QParser parser, String words, List<SearchField> fields) throws IOException {
    SolrParams params = SolrParams.wrapDefaults(parser.getLocalParams(), parser.getParams());
    String query = parser.getString();
    TranslationOptions options = ClirParams.options(params);
    Corpus corpus = new IndexCorpus(parser.getReq().getSearcher().getRawReader(), fields);
    Translation made =
        new Translator(lexicon.apply(parser.getReq().getCore())).translate(words, corpus, options);
    return ClirSection.asShown(
        new Translation(
            query,
            made.from(),
            made.to(),
            made.strategy(),
            made.segments(),
            made.phrases(),
            made.notes()));
  }

  /** Adds the {@code clir} section, unless an earlier query of the request has. */
  void report(QParser parser, Translation translation, boolean pruned) {
    SolrQueryRequest request = parser.getReq();
    SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
    if (info != null
        && info.getReq() == request
        && info.getRsp().getValues().get(ClirSection.NAME) == null
        && ClirParams.showsSection(request)
        && !request.getParams().getBool(ShardParams.IS_SHARD, false)) {
      info.getRsp()
          .add(
              ClirSection.NAME,
              ClirSection.of(translation, ClirParams.showsEvidence(request.getParams())));
    }
  }
}
