package org.solrclir.solr.internal.parser;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.lucene.queries.function.FunctionQuery;
import org.apache.lucene.queries.function.ValueSource;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.search.DisMaxQParser;
import org.apache.solr.search.ExtendedDismaxQParser;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.solrclir.internal.query.MatchFilter;
import org.solrclir.internal.query.QueryAssembler;
import org.solrclir.model.Translation;
import org.solrclir.select.Strategy;
import org.solrclir.solr.internal.request.ClirParams;

/**
 * Edismax, run once on a query in which {@link Placeholders} stand for the translated words. Its
 * {@link PlaceholderParser}s turn each placeholder into a clause.
 */
final class TranslatedEdismax extends ExtendedDismaxQParser {
  private final SourceQuery source;
  private final QueryRole role;
  private final Translation translation;
  private final Strategy strategy;
  private final Placeholders placeholders;
  private final String minShouldMatch;
  private final UnaryOperator<Query> finish;
  private PlaceholderParser userQueryParser;
  private Query highlighted;
  private boolean bonusesAdded;

  /**
   * A parser for one translation.
   *
   * @param finish makes the query to search from the words' clauses; see {@link MatchFilter}
   */
  TranslatedEdismax(
      SourceQuery source,
      QueryRole role,
      Translation translation,
      Strategy strategy,
      UnaryOperator<Query> finish) {
    super(
        "",
        source.toTranslate().localParams(),
        source.requestParams(role),
        source.toTranslate().request());
    this.source = source;
    this.role = role;
    this.translation = translation;
    this.strategy = strategy;
    this.finish = finish;
    placeholders = new Placeholders(source.syntax(), translation, source.fields()::isTranslatable);
    minShouldMatch =
        DisMaxQParser.parseMinShouldMatch(req.getSchema(), source.toTranslate().params());
    setString(placeholders.query());
    flags = role.flags();
    recurseCount = role.depth();
  }

  Strategy strategy() {
    return strategy;
  }

  Translation translation() {
    return translation;
  }

  Placeholders placeholders() {
    return placeholders;
  }

  String minShouldMatch() {
    return minShouldMatch;
  }

  double minConfidence() {
    return ClirParams.minConfidence(source.toTranslate().params());
  }

  /** Whether a single word can decide what matches, so that a partial match is not enough. */
  boolean needsWholeTranslations() {
    return !role.isMain() || !source.matchesAnyWord();
  }

  boolean isUserField(String name) {
    return source.userFields().allows(name);
  }

  /** Whether a parser reads the user's query; the others build the phrases of {@code pf}. */
  boolean readsUserQuery(PlaceholderParser parser) {
    return parser == userQueryParser;
  }

  @Override
  protected ExtendedSolrQueryParser createEdismaxQueryParser(QParser self, String field) {
    return new PlaceholderParser(this, field);
  }

  @Override
  protected Query parseOriginalQuery(
      ExtendedSolrQueryParser up,
      String query,
      List<Clause> clauses,
      ExtendedDismaxConfiguration config) {
    userQueryParser = (PlaceholderParser) up;
    return finished(super.parseOriginalQuery(up, query, clauses, config));
  }

  @Override
  protected Query parseEscapedQuery(
      ExtendedSolrQueryParser up, String query, ExtendedDismaxConfiguration config)
      throws SyntaxError {
    return finished(super.parseEscapedQuery(up, query, config));
  }

  /** The user's query, once edismax has applied its operators and {@code mm} to the words. */
  private Query finished(Query words) {
    if (words == null) {
      return null;
    }
    Query assembled = withBonuses(words);
    highlighted = MatchFilter.scoring(assembled);
    return isFilter() ? MatchFilter.matching(assembled) : finish.apply(assembled);
  }

  /** Without the filter, which would keep a field that only adds to the score from being marked. */
  @Override
  public Query getHighlightQuery() throws SyntaxError {
    return highlighted == null ? super.getHighlightQuery() : highlighted;
  }

  /** If any one word is a match, adds the bonuses to the words: Lucene skips best in one list. */
  private Query withBonuses(Query words) {
    if (!(words instanceof BooleanQuery any)
        || !isDisjunction(any)
        || source.syntax().hasStrictParts()) {
      return words;
    }
    BooleanQuery.Builder all =
        new BooleanQuery.Builder().setMinimumNumberShouldMatch(any.getMinimumNumberShouldMatch());
    any.forEach(all::add);
    takeBonuses()
        .forEach(bonus -> all.add(QueryAssembler.besideWords(bonus, translation), Occur.SHOULD));
    return all.build();
  }

  private static boolean isDisjunction(BooleanQuery query) {
    return query.getMinimumNumberShouldMatch() <= 1
        && query.clauses().stream().allMatch(clause -> clause.getOccur() == Occur.SHOULD);
  }

  /** Otherwise the bonuses are optional clauses beside the words, like those of {@code pf}. */
  @Override
  protected void addPhraseFieldQueries(
      BooleanQuery.Builder query, List<Clause> clauses, ExtendedDismaxConfiguration config)
      throws SyntaxError {
    takeBonuses().forEach(bonus -> query.add(bonus, Occur.SHOULD));
    if (!isFilter()) {
      super.addPhraseFieldQueries(query, clauses, config);
    }
  }

  @Override
  protected List<Query> getBoostFunctions() throws SyntaxError {
    List<Query> functions = super.getBoostFunctions();
    BoostFunctions.check(this, DisMaxParams.BF, functions);
    return functions;
  }

  @Override
  protected List<ValueSource> getMultiplicativeBoosts() throws SyntaxError {
    List<ValueSource> factors = super.getMultiplicativeBoosts();
    BoostFunctions.check(this, "boost", factors.stream().map(FunctionQuery::new).toList());
    return factors;
  }

  /** The phrase bonuses, for the first caller only. */
  private List<Query> takeBonuses() {
    boolean due = !bonusesAdded && !placeholders.isEmpty() && role.isMain();
    bonusesAdded = true;
    return due
        ? userQueryParser.bonuses(
            translation.phrases().stream().filter(source.syntax()::isFreeText).toList())
        : List.of();
  }
}
