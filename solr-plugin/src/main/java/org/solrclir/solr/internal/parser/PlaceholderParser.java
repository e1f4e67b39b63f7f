package org.solrclir.solr.internal.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.ExtendedDismaxQParser;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.util.SolrPluginUtils;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.corpus.KeywordValues;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.query.QueryAssembler;
import org.solrclir.model.Candidate;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;
import org.solrclir.solr.internal.deletes.DeleteReplay;
import org.solrclir.solr.internal.parser.Placeholders.Words;
import org.solrclir.solr.internal.request.SearchFields;

/** Edismax's term-level parser, which hands each placeholder to a {@link QueryAssembler}. */
final class PlaceholderParser extends ExtendedDismaxQParser.ExtendedSolrQueryParser {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

  private final TranslatedEdismax edismax;
  private final Placeholders placeholders;
  private final Map<String, QueryAssembler> assemblers = new HashMap<>();

  PlaceholderParser(TranslatedEdismax edismax, String defaultField) {
    super(edismax, defaultField);
    this.edismax = edismax;
    this.placeholders = edismax.placeholders();
  }

  /** Each placeholder must reach {@link #getFieldQuery} on its own. */
  @Override
  public void setSplitOnWhitespace(boolean splitOnWhitespace) {
    super.setSplitOnWhitespace(splitOnWhitespace || !placeholders.isEmpty());
  }

  /**
   * Edismax checks only the first field of a clause against {@code uf}; this checks every one.
   * Edismax answers the refusal by reading the query again as plain text.
   */
  @Override
  public String getField(String name) {
    if (name != null && !name.equals("*") && !edismax.isUserField(name)) {
      throw new IllegalArgumentException("uf does not allow the field " + name);
    }
    return super.getField(name);
  }

  /** In a field without positions, a phrase becomes a conjunction of its words. */
  @Override
  protected Query createFieldQuery(
      Analyzer analyzer, Occur occur, String field, String text, boolean quoted, int slop) {
    SchemaField declared = schema.getFieldOrNull(field);
    return quoted
            && declared != null
            && (declared.omitPositions() || declared.omitTermFreqAndPositions())
        ? asOneClause(super.createFieldQuery(analyzer, Occur.MUST, field, text, false, slop))
        : super.createFieldQuery(analyzer, occur, field, text, quoted, slop);
  }

  /** An edit distance is ignored on a translated word. */
  @Override
  protected Query getFuzzyQuery(String field, String text, float similarity) throws SyntaxError {
    return text.indexOf(Placeholders.MARK) < 0
        ? super.getFuzzyQuery(field, text, similarity)
        : getFieldQuery(field, text, false, false);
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
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    for (Words words : placeholders.in(text)) {
      addUnlessNull(any, orAsTyped(field, words, words(field, words)), Occur.SHOULD);
    }
    return simplest(any.build());
  }

  private Query words(String field, Words words) throws SyntaxError {
    BooleanQuery.Builder each = new BooleanQuery.Builder();
    for (Segment segment : words.segments()) {
      addUnlessNull(each, word(field, segment), words.piece().strict() ? Occur.MUST : Occur.SHOULD);
    }
    BooleanQuery all = each.build();
    return all.clauses().size() < 2
        ? simplest(all)
        : SolrPluginUtils.setMinShouldMatch(all, edismax.minShouldMatch());
  }

  private Query word(String field, Segment word) throws SyntaxError {
    if (word.isUntranslated() && Languages.rulesOf(word.text()).separatesWords()) {
      return asOneClause(super.getFieldQuery(field, word.candidates().get(0).text(), false, false));
    }
    return asOneClause(
        assembler(field)
            .word(word, edismax.strategy(), edismax.needsWholeTranslations())
            .orElse(null));
  }

  /** A string field that the user names may hold the very text that was typed. */
  private Query orAsTyped(String field, Words words, Query translated) throws SyntaxError {
    QuerySyntax.Piece piece = words.piece();
    if (piece.field() == null || !fields(field).stream().allMatch(KeywordValues::isKeyword)) {
      return translated;
    }
    return either(translated, super.getFieldQuery(field, typed(piece), false, false));
  }

  /**
   * A quoted phrase in an unspaced script also matches as edismax reads it, where the index has its
   * words. Its translation lacks the function words and punctuation that stand between them.
   */
  private Query orTypedPhrase(String field, Words words, int slop, Query translated)
      throws SyntaxError {
    List<Candidate> indexed =
        words.segments().stream()
            .flatMap(segment -> segment.candidates().stream())
            .filter(word -> word.origin() == Origin.ORIGINAL)
            .filter(word -> !Languages.rulesOf(word.text()).separatesWords())
            .toList();
    if (indexed.isEmpty() || words.piece().kind() != QueryLexer.Kind.PHRASE) {
      return translated;
    }
    Query typed = super.getFieldQuery(field, typed(words.piece()), slop);
    if (typed != null && translated != null && indexed.get(0).impact() != null) {
      // Edismax's score is not balanced between the languages, so it must not replace ours.
      typed =
          new BooleanQuery.Builder()
              .add(typed, BooleanClause.Occur.MUST)
              .add(translated, BooleanClause.Occur.MUST_NOT)
              .build();
    }
    return either(translated, typed);
  }

  private String typed(QuerySyntax.Piece piece) {
    int quote = piece.kind() == QueryLexer.Kind.PHRASE ? 1 : 0;
    String text =
        edismax.translation().query().substring(piece.start() + quote, piece.end() - quote);
    return ESCAPE.matcher(text).replaceAll("$1");
  }

  private static Query either(Query translated, Query typed) {
    return new DisjunctionMaxQuery(
        Stream.of(translated, typed).filter(Objects::nonNull).toList(), 0);
  }

  /** Called for a user's phrase, and for {@code pf} with the query's clauses in a row. */
  @Override
  protected Query getFieldQuery(String field, String text, int slop) throws SyntaxError {
    List<Words> translated = placeholders.in(text);
    if (translated.isEmpty()) {
      return super.getFieldQuery(field, text, slop);
    }
    List<Segment> segments = new ArrayList<>();
    for (String term : text.strip().split(" ")) {
      placeholders.in(term).forEach(words -> segments.addAll(words.segments()));
      if (!term.isBlank() && term.indexOf(Placeholders.MARK) < 0) {
        segments.add(new Segment(term, 0, 1, 1, List.of(new Candidate(term, 1, Origin.ORIGINAL))));
      }
    }
    // As in edismax, pf needs two words, and a user's phrase may have one.
    List<Phrase> phrases = edismax.translation().phrases();
    Words first = translated.get(0);
    Query phrase = null;
    if (edismax.readsUserQuery(this) && !segments.isEmpty()) {
      Query quoted = assembler(field).quoted(segments, phrases, slop).orElse(null);
      phrase = orTypedPhrase(field, first, slop, quoted);
    } else if (segments.size() > 1) {
      phrase = assembler(field).phrase(segments, phrases, slop).orElse(null);
    }
    return orAsTyped(field, first, asOneClause(phrase));
  }

  /** The clauses that reward these phrases in the query's own fields. */
  List<Query> bonuses(List<Phrase> phrases) {
    return phrases.isEmpty() ? List.of() : assembler(getDefaultField()).bonuses(phrases);
  }

  private QueryAssembler assembler(String field) {
    return assemblers.computeIfAbsent(
        field,
        name ->
            new QueryAssembler(
                reader(),
                fields(name),
                getAlias(name) == null ? 0 : getAlias(name).tie,
                edismax.minConfidence()));
  }

  private IndexReader reader() {
    return DeleteReplay.of(parser.getReq())
        .map(DeleteReplay::reader)
        .orElseGet(() -> parser.getReq().getSearcher().getRawReader());
  }

  private List<SearchField> fields(String field) {
    return SearchFields.resolve(
        schema,
        Map.of(field, 1f),
        name -> getAlias(name) == null ? Map.of() : getAlias(name).fields);
  }

  /** Keeps {@code mm} from counting the parts of one word, such as its synonyms, as words. */
  private static Query asOneClause(Query query) {
    return query instanceof BooleanQuery ? new DisjunctionMaxQuery(List.of(query), 0) : query;
  }

  private static void addUnlessNull(BooleanQuery.Builder builder, Query query, Occur occur) {
    if (query != null) {
      builder.add(query, occur);
    }
  }

  private static Query simplest(BooleanQuery query) {
    return switch (query.clauses().size()) {
      case 0 -> null;
      case 1 -> query.clauses().get(0).getQuery();
      default -> query;
    };
  }
}
