package org.solrclir.solr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.search.ExtendedDismaxQParser;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.util.SolrPluginUtils;
import org.solrclir.corpus.SearchField;
import org.solrclir.model.Candidate;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.query.TranslationQueryBuilder;
import org.solrclir.text.Characters;

/** Edismax's term-level parser, taught to turn {@link Placeholders} into weighted queries. */
final class PlaceholderParser extends ExtendedDismaxQParser.ExtendedSolrQueryParser {
  private final Placeholders placeholders;
  private final Translation translation;
  private final String minShouldMatch;
  private final boolean whole;
  private final String defaultField;
  private final Map<String, TranslationQueryBuilder> builders = new HashMap<>();

  /**
   * A parser for one translated query.
   *
   * @param whole see {@link TranslationQueryBuilder#word}
   */
  PlaceholderParser(
      QParser parser,
      String defaultField,
      Placeholders placeholders,
      Translation translation,
      String minShouldMatch,
      boolean whole) {
    super(parser, defaultField);
    this.defaultField = defaultField;
    this.placeholders = placeholders;
    this.translation = translation;
    this.minShouldMatch = minShouldMatch;
    this.whole = whole;
  }

  /** Each placeholder must reach {@link #getFieldQuery} on its own. */
  @Override
  public void setSplitOnWhitespace(boolean splitOnWhitespace) {
    super.setSplitOnWhitespace(true);
  }

  @Override
  protected Query getFieldQuery(String field, String text, boolean quoted, boolean raw)
      throws SyntaxError {
    if (text.indexOf(Placeholders.MARK) < 0) {
      return super.getFieldQuery(field, text, quoted, raw);
    }
    if (quoted) {
      return getFieldQuery(field, text, getPhraseSlop());
    }
    // A query that edismax could not parse comes back with its syntax escaped, stuck to the words.
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    for (Placeholders.Words words : wordsIn(text)) {
      Query query = words(field, words);
      if (query != null) {
        all.add(query, BooleanClause.Occur.SHOULD);
      }
    }
    return simplest(all.build());
  }

  private List<Placeholders.Words> wordsIn(String text) {
    return Pattern.compile(Placeholders.MARK + "\\d+")
        .matcher(text)
        .results()
        .flatMap(found -> placeholders.find(found.group()).stream())
        .toList();
  }

  private static Query simplest(BooleanQuery query) {
    return switch (query.clauses().size()) {
      case 0 -> null;
      case 1 -> query.clauses().get(0).getQuery();
      default -> query;
    };
  }

  private Query words(String field, Placeholders.Words words) throws SyntaxError {
    BooleanClause.Occur occur =
        words.piece().strict() ? BooleanClause.Occur.MUST : BooleanClause.Occur.SHOULD;
    BooleanQuery.Builder each = new BooleanQuery.Builder();
    for (Segment segment : words.segments()) {
      Query word = word(field, segment);
      if (word != null) {
        each.add(word, occur);
      }
    }
    Query query = simplest(SolrPluginUtils.setMinShouldMatch(each.build(), minShouldMatch));
    if (words.piece().field() == null
        || !fields(field).stream().allMatch(f -> SearchFields.isKeyword(schema, f))) {
      return query;
    }
    // A string field may hold the very text that was typed.
    Query typed =
        super.getFieldQuery(field, words.piece().text().replaceAll("\\\\(.)", "$1"), false, false);
    return new DisjunctionMaxQuery(Stream.of(query, typed).filter(Objects::nonNull).toList(), 0);
  }

  private Query word(String field, Segment segment) throws SyntaxError {
    if (segment.isUntranslated() && !Characters.hasHan(segment.text())) {
      return super.getFieldQuery(field, segment.candidates().get(0).text(), false, false);
    }
    return builder(field).word(translation, segment, whole).orElse(null);
  }

  /** Called for a user's phrase, and for {@code pf} with all the query's clauses in a row. */
  @Override
  protected Query getFieldQuery(String field, String text, int slop) throws SyntaxError {
    if (text.indexOf(Placeholders.MARK) < 0) {
      return super.getFieldQuery(field, text, slop);
    }
    List<Segment> segments = new ArrayList<>();
    int start = Integer.MAX_VALUE;
    int end = 0;
    for (String term : text.strip().split("\\s+")) {
      if (term.indexOf(Placeholders.MARK) < 0) {
        segments.add(new Segment(term, 0, 1, 1, List.of(new Candidate(term, 1, Origin.ORIGINAL))));
      }
      for (Segment segment : wordsIn(term).stream().flatMap(w -> w.segments().stream()).toList()) {
        segments.add(segment);
        start = Math.min(start, segment.start());
        end = Math.max(end, segment.end());
      }
    }
    boolean forPhraseFields = text.endsWith(" ");
    if (segments.size() < (forPhraseFields ? 2 : 1)) {
      return null;
    }
    List<Phrase> spanning = new ArrayList<>();
    for (Phrase phrase : translation.phrases()) {
      if (phrase.start() == start && phrase.end() == end) {
        spanning.add(phrase);
      }
    }
    return builder(field).phrase(segments, spanning, slop).orElse(null);
  }

  /** The clauses that reward the translation's phrases, outside quotes and named fields. */
  List<Query> bonuses(QuerySyntax syntax) {
    return translation.phrases().stream()
        .filter(
            phrase ->
                syntax.pieces().stream()
                    .filter(
                        piece ->
                            piece.hasWords()
                                && piece.start() < phrase.end()
                                && piece.end() > phrase.start())
                    .allMatch(
                        piece -> piece.kind() == QuerySyntax.Kind.TEXT && piece.field() == null))
        .flatMap(phrase -> builder(defaultField).bonus(phrase).stream())
        .toList();
  }

  private TranslationQueryBuilder builder(String field) {
    return builders.computeIfAbsent(
        field,
        name ->
            new TranslationQueryBuilder(
                parser.getReq().getSearcher().getRawReader(),
                fields(name),
                getAlias(name) == null ? 0 : getAlias(name).tie));
  }

  private List<SearchField> fields(String field) {
    return SearchFields.resolve(
        schema,
        Map.of(field, 1f),
        name -> getAlias(name) == null ? Map.of() : getAlias(name).fields);
  }
}
