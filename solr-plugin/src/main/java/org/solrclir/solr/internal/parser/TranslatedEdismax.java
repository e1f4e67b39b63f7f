package org.solrclir.solr.internal.parser;

import java.util.List;
import java.util.Set;
import org.apache.lucene.queries.function.FunctionQuery;
import org.apache.lucene.queries.function.ValueSource;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.search.DisMaxQParser;
import org.apache.solr.search.ExtendedDismaxQParser;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.solrclir.model.Translation;

/** Edismax, run once on a query whose words have been translated. */
final class TranslatedEdismax extends ExtendedDismaxQParser {
  private static final Set<String> ANY_WORD = Set.of("0", "0%", "1");

  private final ClirQParser outer;
  private final QuerySyntax syntax;
  private final Translation translation;
  private final Placeholders placeholders;
  private final String minShouldMatch;
  private final boolean whole;
  private PlaceholderParser mainParser;
  private boolean bonusesAdded;

  TranslatedEdismax(
      ClirQParser outer, QuerySyntax syntax, Translation translation, Placeholders placeholders) {
    super(placeholders.query(), outer.edismaxLocalParams(), outer.edismaxParams(), outer.getReq());
    this.outer = outer;
    this.syntax = syntax;
    this.translation = translation;
    this.placeholders = placeholders;
    minShouldMatch =
        DisMaxQParser.parseMinShouldMatch(
            req.getSchema(), SolrParams.wrapDefaults(localParams, params));
    whole =
        !outer.isMain() || syntax.hasStrictParts() || !ANY_WORD.contains(minShouldMatch.strip());
    flags = outer.getFlags();
    recurseCount = outer.depth();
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

  /** Whether a word decides what matches, so that part of a translation will not do for it. */
  boolean needsWholeTranslations() {
    return whole;
  }

  boolean isUserField(String name) {
    return outer.isUserField(name);
  }

  /** Edismax asks for the user's query's parser first, and for those of {@code pf} afterwards. */
  @Override
  protected ExtendedSolrQueryParser createEdismaxQueryParser(QParser self, String field) {
    if (mainParser != null) {
      return new PlaceholderParser(this, field, 2);
    }
    mainParser = new PlaceholderParser(this, field, 1);
    return mainParser;
  }

  @Override
  protected Query parseOriginalQuery(
      ExtendedSolrQueryParser up,
      String query,
      List<Clause> clauses,
      ExtendedDismaxConfiguration config) {
    return withBonuses(super.parseOriginalQuery(up, query, clauses, config));
  }

  @Override
  protected Query parseEscapedQuery(
      ExtendedSolrQueryParser up, String query, ExtendedDismaxConfiguration config)
      throws SyntaxError {
    return withBonuses(super.parseEscapedQuery(up, query, config));
  }

  /** Where any word will do, the bonuses join the words in one disjunction, which skips best. */
  private Query withBonuses(Query words) {
    if (!(words instanceof BooleanQuery any) || !isDisjunction(any) || syntax.hasStrictParts()) {
      return words;
    }
    BooleanQuery.Builder all =
        new BooleanQuery.Builder().setMinimumNumberShouldMatch(any.getMinimumNumberShouldMatch());
    any.forEach(all::add);
    addBonuses(all);
    return all.build();
  }

  private static boolean isDisjunction(BooleanQuery query) {
    return query.getMinimumNumberShouldMatch() <= 1
        && query.clauses().stream().allMatch(clause -> clause.getOccur() == Occur.SHOULD);
  }

  /** Otherwise they stand beside the words, as {@code pf} does, and only add to the score. */
  @Override
  protected void addPhraseFieldQueries(
      BooleanQuery.Builder query, List<Clause> clauses, ExtendedDismaxConfiguration config)
      throws SyntaxError {
    addBonuses(query);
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

  private void addBonuses(BooleanQuery.Builder query) {
    if (!bonusesAdded && !placeholders.isEmpty() && outer.isMain()) {
      mainParser
          .bonuses(translation.phrases().stream().filter(syntax::isFreeText).toList())
          .forEach(bonus -> query.add(bonus, Occur.SHOULD));
    }
    bonusesAdded = true;
  }
}
