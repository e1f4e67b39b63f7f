package org.solrclir.solr.internal.hits;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.transform.DocTransformer;
import org.apache.solr.search.SyntaxError;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solrclir.document.TextTranslator;
import org.solrclir.document.TextTranslator.Piece;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Language;
import org.solrclir.solr.internal.hits.Snippets.Snippet;
import org.solrclir.solr.internal.request.RequestScope;

/** Adds the translation of one field, or of its best snippets, to each hit of one request. */
public final class TranslateTransformer extends DocTransformer {
  private static final Logger LOG = LoggerFactory.getLogger(TranslateTransformer.class);

  /** Ends a translation whose source went over the limit. */
  private static final String CUT_MARK = "[…]";

  /** How far before the limit a cut may fall to avoid splitting a word. */
  private static final int LONGEST_WORD = 30;

  /** Chinese text is often full of English terms, and a character says as much as many letters. */
  private static final int LETTERS_PER_CHARACTER = 5;

  private final String name;
  private final TranslateArguments arguments;
  private final SolrQueryRequest request;
  private final TextTranslator translator;
  private final int maxChars;
  private boolean warned;

  public TranslateTransformer(
      String name,
      TranslateArguments arguments,
      SolrQueryRequest request,
      TextTranslator translator,
      int maxChars) {
    this.request = request;
    this.name = name;
    this.arguments = arguments;
    this.translator = translator;
    this.maxChars = maxChars;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String[] getExtraRequestFields() {
    return new String[] {arguments.field().getName()};
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor came with Solr 9.9.
  public void transform(SolrDocument hit, int docId) {
    List<String> values =
        Stream.ofNullable(hit.getFieldValues(arguments.field().getName()))
            .flatMap(all -> all.stream())
            .map(value -> value instanceof IndexableField f ? f.stringValue() : value.toString())
            .toList();
    if (values.isEmpty()) {
      return;
    }
    try {
      List<String> translations = translate(values);
      boolean list = arguments.snippets().isPresent() || arguments.field().multiValued();
      hit.setField(name, list ? translations : translations.get(0));
    } catch (IOException | SyntaxError | RuntimeException e) {
      // Half of the response may have been sent, and the hits are of use without a translation.
      if (!warned) {
        warned = true;
        LOG.warn("Hits go without a translation of {}", arguments.field().getName(), e);
      }
    }
  }

  private List<String> translate(List<String> values) throws IOException, SyntaxError {
    Language to = arguments.to().orElseGet(() -> languageOf(values).other());
    boolean highlighted = arguments.snippets().isPresent();
    List<Snippet> sources =
        highlighted
            ? arguments.snippets().get().of(values, highlightQuery())
            : values.stream().map(value -> new Snippet(value, new BitSet())).toList();
    List<String> translations = new ArrayList<>();
    int room = maxChars;
    for (Snippet source : sources) {
      String text = beginning(source.text(), room);
      List<Piece> pieces = translator.translate(text, to, arguments.region());
      String translation =
          highlighted
              ? source.highlight(pieces)
              : pieces.stream().map(Piece::text).collect(Collectors.joining());
      if (text.length() < source.text().length()) {
        translations.add(translation + CUT_MARK);
        break;
      }
      translations.add(translation);
      room -= text.length();
    }
    return translations;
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
