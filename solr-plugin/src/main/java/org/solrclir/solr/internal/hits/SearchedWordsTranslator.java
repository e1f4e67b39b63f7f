package org.solrclir.solr.internal.hits;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.solrclir.document.TextTranslator;
import org.solrclir.internal.gist.SearchedWords;
import org.solrclir.internal.model.TextPiece;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.solr.internal.parser.ClirQParser;
import org.solrclir.solr.internal.request.RequestScope;

/**
 * Gives the words that a request's query found as the query has them. It corrects the answers of
 * the core's translator, whose cache therefore holds nothing of any query.
 */
final class SearchedWordsTranslator implements TextTranslator {
  private final TextTranslator translator;
  private final SolrQueryRequest request;
  private final Map<Region, Optional<SearchedWords>> words = new ConcurrentHashMap<>();

  SearchedWordsTranslator(TextTranslator translator, SolrQueryRequest request) {
    this.translator = translator;
    this.request = request;
  }

  @Override
  public List<Piece> translate(String text, Language to, Region region) {
    List<Piece> pieces = translator.translate(text, to, region);
    Optional<SearchedWords> searched = words.computeIfAbsent(region, this::searchedWords);
    if (searched.isEmpty()) {
      return pieces;
    }
    List<TextPiece> gist =
        pieces.stream().map(p -> new TextPiece(p.text(), p.start(), p.end())).toList();
    return searched.get().restore(text, to, gist).stream()
        .map(p -> new Piece(p.text(), p.start(), p.end()))
        .toList();
  }

  /** Solr makes a transformer before it parses the query, so this waits for the first hit. */
  private Optional<SearchedWords> searchedWords(Region region) {
    return RequestScope.search(request)
        .map(ResponseBuilder::getQparser)
        .flatMap(parser -> parser instanceof ClirQParser own ? own.translation() : Optional.empty())
        .map(translation -> new SearchedWords(translation, region));
  }
}
