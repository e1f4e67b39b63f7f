package org.solrclir.solr.internal.hits;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.ResultContext;
import org.apache.solr.response.transform.DocTransformer;
import org.apache.solr.search.SolrDocumentFetcher;
import org.apache.solr.search.SolrReturnFields;
import org.apache.solr.search.SyntaxError;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solrclir.document.TextTranslator;
import org.solrclir.document.TextTranslator.Piece;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Language;
import org.solrclir.solr.internal.hits.SearchTranslations.Outcome;
import org.solrclir.solr.internal.hits.Snippets.Snippet;
import org.solrclir.solr.internal.remote.Passage;
import org.solrclir.solr.internal.request.RequestScope;

/** Adds the translation of one field, or of its best snippets, to each hit of one request. */
public final class TranslateTransformer extends DocTransformer {
  private static final Logger LOG = LoggerFactory.getLogger(TranslateTransformer.class);

  /**
   * The field of a hit that lists the texts that are gists in place of a server's, or are left out.
   */
  private static final String FALLBACKS = "clir_fallback";

  /** Ends a translation whose source went over a limit. */
  private static final String CUT_MARK = "[…]";

  /** How far before the limit a cut may fall to avoid splitting a word. */
  private static final int LONGEST_WORD = 30;

  /** Chinese text is often full of English terms, and a character says as much as many letters. */
  private static final int LETTERS_PER_CHARACTER = 5;

  private final String name;
  private final TranslateArguments arguments;
  private final SolrQueryRequest request;
  private final TextTranslator translator;
  private final Optional<SearchTranslations> server;
  private final int maxChars;
  private final HitBudget budget;
  private boolean warned;
  private boolean announced;

  /** A value or a snippet, and as much of it as is translated. */
  private record Source(Snippet snippet, String text, Language to) {
    boolean isCut() {
      return text.length() < snippet.text().length();
    }
  }

  public TranslateTransformer(
      String name,
      TranslateArguments arguments,
      SolrQueryRequest request,
      TextTranslator translator,
      Optional<SearchTranslations> server,
      int maxChars,
      HitBudget budget) {
    this.request = request;
    this.name = name;
    this.arguments = arguments;
    this.translator = new SearchedWordsTranslator(translator, request);
    this.server = server;
    this.maxChars = maxChars;
    this.budget = budget;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String[] getExtraRequestFields() {
    return new String[] {arguments.field().getName()};
  }

  /** Solr calls this on every transformer before it has any hit transformed. */
  @Override
  public void setContext(ResultContext results) {
    super.setContext(results);
    if (server.isPresent() && !announced && results.getDocList() != null) {
      announced = true;
      try {
        announce(results);
      } catch (IOException | SyntaxError | RuntimeException e) {
        warn(e);
      }
    }
  }

  /** Names the texts of the hits that the budget covers, so that they go to the server together. */
  private void announce(ResultContext results) throws IOException, SyntaxError {
    SolrDocumentFetcher documents = results.getSearcher().getDocFetcher();
    SolrReturnFields field = new SolrReturnFields(List.of(arguments.field().getName()), null);
    HitBudget ahead = budget.forReadingAhead();
    for (int docId : ShownHits.of(results, request)) {
      if (ahead.exhausted().isPresent()) {
        return;
      }
      for (Source source : sources(documents.solrDoc(docId, field), ahead)) {
        ahead.chargeTranslated(source.text().length());
        passage(source).ifPresent(server.get()::expect);
      }
    }
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor came with Solr 9.9.
  public void transform(SolrDocument hit, int docId) {
    if (values(hit).isEmpty()) {
      return;
    }
    try {
      List<String> translations = translations(hit);
      hit.setField(name, isList() ? translations : translations.get(0));
    } catch (IOException | SyntaxError | RuntimeException e) {
      warn(e);
    }
  }

  private boolean isList() {
    return arguments.snippets().isPresent() || arguments.field().multiValued();
  }

  /** The hit's translations. One cut mark stands for all that the budget does not cover. */
  private List<String> translations(SolrDocument hit) throws IOException, SyntaxError {
    List<String> translations = new ArrayList<>();
    if (endsHere(hit, translations)) {
      return translations;
    }
    for (Source source : sources(hit, budget)) {
      if (!translations.isEmpty() && endsHere(hit, translations)) {
        break;
      }
      budget.chargeTranslated(source.text().length());
      Outcome outcome =
          passage(source)
              .map(text -> server.get().translate(text, budget))
              .orElse(Outcome.NOT_ASKED);
      outcome.fallback().ifPresent(cause -> report(hit, translations.size(), cause));
      translations.add(shown(source, outcome.text()) + (source.isCut() ? CUT_MARK : ""));
    }
    return translations;
  }

  /** Ends the translations with a cut mark if the budget is used up. */
  private boolean endsHere(SolrDocument hit, List<String> translations) {
    Optional<Fallback> cause = budget.exhausted();
    if (cause.isPresent()) {
      report(hit, translations.size(), cause.get());
      translations.add(CUT_MARK);
    }
    return cause.isPresent();
  }

  private void report(SolrDocument hit, int index, Fallback cause) {
    String place = isList() ? name + '[' + index + ']' : name;
    hit.addField(FALLBACKS, List.of(place + ':' + cause));
  }

  /** Half of the response may have been sent, and the hits are of use without a translation. */
  private void warn(Exception e) {
    if (!warned) {
      warned = true;
      LOG.warn("Hits go without a translation of {}", arguments.field().getName(), e);
    }
  }

  private List<String> values(SolrDocument hit) {
    return Stream.ofNullable(hit.getFieldValues(arguments.field().getName()))
        .flatMap(all -> all.stream())
        .map(value -> value instanceof IndexableField f ? f.stringValue() : value.toString())
        .toList();
  }

  /** The values or snippets of a hit, up to the limit on characters. */
  private List<Source> sources(SolrDocument hit, HitBudget charged)
      throws IOException, SyntaxError {
    List<String> values = values(hit);
    Language to = arguments.to().orElseGet(() -> languageOf(values).other());
    List<Snippet> snippets =
        arguments.snippets().isPresent() && !values.isEmpty()
            ? arguments.snippets().get().of(values, highlightQuery(), charged)
            : values.stream().map(value -> new Snippet(value, new BitSet())).toList();
    List<Source> sources = new ArrayList<>();
    int room = maxChars;
    for (Snippet snippet : snippets) {
      Source source = new Source(snippet, beginning(snippet.text(), room), to);
      sources.add(source);
      if (source.isCut()) {
        break;
      }
      room -= source.text().length();
    }
    return sources;
  }

  /** What a server is asked; nothing for a text that the reader can read already. */
  private Optional<Passage> passage(Source source) {
    return server
        .map(any -> new Passage(source.text(), source.to(), arguments.region()))
        .filter(
            passage -> passage.hasWords() && languageOf(List.of(passage.text())) != source.to());
  }

  /** The server's translation if there is one, or else the gist; as HTML for a snippet. */
  private String shown(Source source, Optional<String> served) {
    if (arguments.snippets().isEmpty()) {
      return served.orElseGet(
          () -> gist(source).stream().map(Piece::text).collect(Collectors.joining()));
    }
    List<Piece> gist = gist(source);
    Snippet snippet = source.snippet();
    return snippet.highlight(
        served.map(text -> MatchAlignment.of(snippet, gist, text)).orElse(gist));
  }

  /** The gist, or the translation by the user's own class. */
  private List<Piece> gist(Source source) {
    return translator.translate(source.text(), source.to(), arguments.region());
  }

  private Language languageOf(List<String> values) {
    int balance =
        values.stream()
            .flatMapToInt(String::codePoints)
            .limit(maxChars)
            .map(c -> Characters.isHan(c) ? LETTERS_PER_CHARACTER : Character.isLetter(c) ? -1 : 0)
            .sum();
    return balance > 0 ? Language.CHINESE : Language.ENGLISH;
  }

  /** As much of a text as there is room for, without half a word or half a character. */
  private static String beginning(String text, int room) {
    if (text.length() <= room) {
      return text;
    }
    int space = text.lastIndexOf(' ', room);
    if (space >= 0 && room - space <= LONGEST_WORD) {
      return text.substring(0, space);
    }
    return text.substring(
        0, room > 0 && Character.isLowSurrogate(text.charAt(room)) ? room - 1 : room);
  }

  /** What Solr would highlight: {@code hl.q}, or the main query without its boosts. */
  private Query highlightQuery() throws SyntaxError {
    ResponseBuilder search = RequestScope.search(request).orElse(null);
    Query query = search == null ? null : search.getHighlightQuery();
    if (query == null && search != null && search.getQparser() != null) {
      query = search.getQparser().getHighlightQuery();
    }
    return query == null ? new MatchNoDocsQuery() : query;
  }
}
