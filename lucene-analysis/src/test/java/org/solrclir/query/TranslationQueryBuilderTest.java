package org.solrclir.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.solrclir.TestLexicons;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.query.ClauseBudget;
import org.solrclir.internal.query.QueryAssembler;
import org.solrclir.model.Candidate;
import org.solrclir.model.Origin;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.select.Choice;
import org.solrclir.select.Selection;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

class TranslationQueryBuilderTest {
  private static final String[] TEXTS = {
    "the bank raised its interest rate",
    "a rate of climb",
    "interest in the bank and its rate",
    "nothing"
  };

  private final Translator translator =
      new Translator(
          new LayeredLexicon(TestLexicons.compile("银行=bank,lender", "利率=interest rate,rate")));
  private IndexReader reader;
  private Translation translation;
  private TranslationQueryBuilder builder;

  @BeforeEach
  void translate() throws IOException {
    reader = TestLexicons.index(new EnglishAnalyzer(), TEXTS);
    translation = translator.translate("银行利率", Statistics.of(reader, TestLexicons.fields()));
    builder = new TranslationQueryBuilder(reader, TestLexicons.fields(), 0);
  }

  private List<Integer> hits(Query query) throws IOException {
    return Arrays.stream(new IndexSearcher(reader).search(query, 10).scoreDocs)
        .map(hit -> hit.doc)
        .toList();
  }

  @Test
  void hasOneClauseForEachSourceWord() throws IOException {
    BooleanQuery query =
        (BooleanQuery) builder.build(translation.with(translation.segments(), List.of()));
    assertEquals(2, query.clauses().size());
    assertEquals(Set.of(0, 1, 2), Set.copyOf(hits(query)));
    assertEquals(1, hits(query).get(2));
  }

  @Test
  void equalTranslationsMakeEqualQueries() throws IOException {
    Query again =
        builder.build(translator.translate("銀行利率", Statistics.of(reader, TestLexicons.fields())));
    assertEquals(builder.build(translation), again);
    assertEquals(builder.build(translation).hashCode(), again.hashCode());
  }

  @Test
  void aStrategyOfOnesOwnSetsTheTieBreaker() throws IOException {
    Strategy summing =
        new Strategy() {
          @Override
          public String name() {
            return "summing";
          }

          @Override
          public Selection select(List<Choice> choices, Statistics statistics) {
            return new Selection(choices.stream().map(choice -> choice.weigh(s -> 1)).toList());
          }

          @Override
          public float tieBreaker() {
            return 0.75f;
          }
        };
    Translation own =
        translator.translate(
            "银行", Statistics.none(), TranslationOptions.DEFAULT.withStrategy(summing));
    assertEquals(0.75f, tieBreaker(builder.build(own, summing)));
    assertEquals(0.1f, tieBreaker(builder.build(own)));
  }

  private static float tieBreaker(Query oneWord) {
    Query word = ((BooleanQuery) oneWord).clauses().get(0).getQuery();
    return ((DisjunctionMaxQuery) word).getTieBreakerMultiplier();
  }

  @Test
  void aWholeTranslationNeedsAllItsWords() throws IOException {
    Segment rate =
        translation
            .segments()
            .get(1)
            .withCandidates(List.of(new Candidate("interest rate", 1, Origin.USER)));
    QueryAssembler assembler = new QueryAssembler(reader, TestLexicons.fields(), 0, 0);
    assertEquals(3, hits(assembler.word(rate, Strategies.WEIGHTED, false).orElseThrow()).size());
    assertEquals(
        Set.of(0, 2),
        Set.copyOf(hits(assembler.word(rate, Strategies.WEIGHTED, true).orElseThrow())));
    assertEquals(List.of(0), hits(assembler.phrase(List.of(rate), List.of(), 0).orElseThrow()));
  }

  @Test
  void aLongQueryIsPrunedToLucenesLimitOnClauses() throws IOException {
    Translation many =
        translator.translate("利率".repeat(400), Statistics.of(reader, TestLexicons.fields()));
    Query query = builder.build(many);
    Query scoring = ((BooleanQuery) query).clauses().get(0).getQuery();
    assertEquals(400, ((BooleanQuery) scoring).clauses().size());
    assertTrue(ClauseBudget.leaves(query) <= IndexSearcher.getMaxClauseCount());
    assertEquals(Set.of(0, 1, 2), Set.copyOf(hits(query)));
  }

  @Test
  void pruningEndsWithEachWordsBest() {
    Translation pruned = ClauseBudget.prune(translation, 0, 0).orElseThrow();
    for (int i = 0; i < 2; i++) {
      assertEquals(
          List.of(translation.segments().get(i).candidates().get(0).withWeight(1)),
          pruned.segments().get(i).candidates());
    }
    assertTrue(
        ClauseBudget.leaves(builder.build(pruned))
            < ClauseBudget.leaves(builder.build(translation)));
    assertEquals(Optional.empty(), ClauseBudget.prune(pruned, 0, 0.5));
  }
}
