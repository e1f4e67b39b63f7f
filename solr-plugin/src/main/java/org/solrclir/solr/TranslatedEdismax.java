package org.solrclir.solr;

import java.util.List;
import java.util.Set;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.search.DisMaxQParser;
import org.apache.solr.search.ExtendedDismaxQParser;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.solrclir.model.Translation;

/** Edismax, run on a query whose words have been translated. */
final class TranslatedEdismax extends ExtendedDismaxQParser {
  private final QuerySyntax syntax;
  private final Translation translation;
  private final Placeholders placeholders;
  private final String minShouldMatch;
  private PlaceholderParser mainParser;
  private boolean bonusesAdded;

  TranslatedEdismax(
      QParser outer, QuerySyntax syntax, Translation translation, Placeholders placeholders) {
    super(placeholders.query(), outer.getLocalParams(), outer.getParams(), outer.getReq());
    this.syntax = syntax;
    this.translation = translation;
    this.placeholders = placeholders;
    minShouldMatch =
        DisMaxQParser.parseMinShouldMatch(
            req.getSchema(), SolrParams.wrapDefaults(localParams, params));
    setFlags(outer.getFlags());
  }

  @Override
  protected ExtendedSolrQueryParser createEdismaxQueryParser(QParser qParser, String field) {
    if (placeholders.isEmpty()) {
      return super.createEdismaxQueryParser(qParser, field);
    }
    boolean anyWordWillDo = Set.of("0", "0%", "1").contains(minShouldMatch.strip());
    boolean whole = isFilter() || syntax.hasStrictParts() || !anyWordWillDo;
    PlaceholderParser parser =
        new PlaceholderParser(qParser, field, placeholders, translation, minShouldMatch, whole);
    // Edismax asks for the main query's parser first, and for those of pf afterwards.
    mainParser = mainParser == null ? parser : mainParser;
    return parser;
  }

  /**
   * Where any word will do, the bonuses join the words in one disjunction, which Lucene skips best.
   */
  @Override
  protected Query parseOriginalQuery(
      ExtendedSolrQueryParser up,
      String mainUserQuery,
      List<Clause> clauses,
      ExtendedDismaxConfiguration config) {
    Query words = super.parseOriginalQuery(up, mainUserQuery, clauses, config);
    if (!(words instanceof BooleanQuery any)
        || any.getMinimumNumberShouldMatch() > 1
        || !any.clauses().stream()
            .allMatch(clause -> clause.getOccur() == BooleanClause.Occur.SHOULD)
        || syntax.hasStrictParts()) {
      return words;
    }
    BooleanQuery.Builder all =
        new BooleanQuery.Builder().setMinimumNumberShouldMatch(any.getMinimumNumberShouldMatch());
    any.forEach(all::add);
    addBonuses(all);
    return all.build();
  }

  @Override
  protected void addPhraseFieldQueries(
      BooleanQuery.Builder query, List<Clause> clauses, ExtendedDismaxConfiguration config)
      throws SyntaxError {
    addBonuses(query);
    super.addPhraseFieldQueries(query, clauses, config);
  }

  private void addBonuses(BooleanQuery.Builder query) {
    if (!bonusesAdded && mainParser != null && !isFilter()) {
      mainParser.bonuses(syntax).forEach(bonus -> query.add(bonus, BooleanClause.Occur.SHOULD));
    }
    bonusesAdded = true;
  }
}
