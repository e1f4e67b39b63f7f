package org.solrclir.translate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.TestLexicons;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.LexiconCompiler;
import org.solrclir.internal.pipeline.LongQuery;
import org.solrclir.model.Candidate;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;

class TranslatorTest {
  private static Translator translator(String... entries) {
    LexiconCompiler compiler = TestLexicons.compiler();
    compiler.annotate(Annex.SPELLINGS, "color", "colour");
    compiler.annotate(Annex.RELATIVES, "geometry", "geometric");
    return new Translator(new LayeredLexicon(TestLexicons.compile(compiler, entries)));
  }

  private static Candidate best(Translation translation) {
    return translation.segments().get(0).candidates().get(0);
  }

  private static List<String> words(Translation translation) {
    return translation.segments().stream().map(Segment::text).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "不平等, inequality, COMPOUND",
    "提交者, committer, COMPOUND",
    "随机过程, stochastic process, COMPOUND",
    "变更日志, changelog, COMPOUND",
    "颜色, colour, VARIANT",
    "几何, geometric, VARIANT",
    "中央处理器, CPU, VARIANT"
  })
  void findsTheFormThatTheIndexHas(String query, String indexed, Origin origin) throws IOException {
    Translator translator =
        translator(
            "平等=equality",
            "提交=commit",
            "随机=random,stochastic",
            "过程=process",
            "随机过程=random process",
            "变更=change",
            "日志=log",
            "颜色=color",
            "几何=geometry",
            "中央处理器=central processing unit");
    Candidate best = best(translator.translate(query, TestLexicons.statistics("about " + indexed)));
    assertEquals(indexed + " " + origin, best.text() + " " + best.origin());
  }

  @Test
  void aNameThatAPhraseDescribesIsNoTranslationOfItsWords() throws IOException {
    Translation translation =
        translator("美国=America", "作家=writer", "美国作家/0=Jack London")
            .translate("美国作家", TestLexicons.statistics("Jack London", "a writer in America"));
    assertEquals(
        List.of("America", "writer"),
        translation.segments().stream()
            .flatMap(s -> s.candidates().stream())
            .map(Candidate::text)
            .toList());
  }

  @Test
  void aStrayCharacterInEnglishDocumentsDoesNotOutweighItsTranslation() throws IOException {
    Statistics statistics = TestLexicons.statistics("a book", "书法", "a pen", "ink", "paper", "oil");
    List<Candidate> candidates =
        translator("书=book").translate("书", statistics).segments().get(0).candidates();
    assertEquals(List.of("book", "书"), candidates.stream().map(Candidate::text).toList());
    assertTrue(candidates.get(1).weight() < 0.1, candidates.toString());
  }

  @Test
  void englishAmongChineseIsTranslatedOnlyWhereThereIsMuchChinese() throws IOException {
    Translator translator = translator("银行=bank", "利率=rate");
    String[] texts = {"银行", "bank", "rate", "loan", "debt", "cash"};
    assertEquals(
        Origin.DICTIONARY,
        best(translator.translate("bank 利率", TestLexicons.statistics("银行"))).origin());
    assertTrue(
        translator
            .translate("bank 利率", TestLexicons.statistics(texts))
            .segments()
            .get(0)
            .isUntranslated());
    assertEquals(
        Language.ENGLISH, translator.translate("bank", TestLexicons.statistics(texts)).from());
  }

  @Test
  void theIndexSettlesRivalSplits() throws IOException {
    Translator translator = translator("研究=research", "生命=life", "研究生=graduate", "命=fate");
    assertEquals(
        List.of("研究", "生命"),
        words(translator.translate("研究生命", TestLexicons.statistics("research on life"))));
    assertEquals(
        List.of("研究生", "命"),
        words(translator.translate("研究生命", TestLexicons.statistics("the fate of a graduate"))));
  }

  @Test
  void requestWordsCountForLittleAndCantoneseParticlesForNothing() throws IOException {
    Translation translation =
        translator("文章=article", "银行=bank", "嘅=of").translate("銀行嘅文章", Statistics.none());
    assertEquals(List.of("銀行", "文章"), words(translation));
    assertEquals(
        0.25,
        translation.segments().get(1).importance() / translation.segments().get(0).importance(),
        0.01);
  }

  @Test
  void neighboursThatStandTogetherInTheIndexMakeAPhrase() throws IOException {
    Translation translation =
        translator("银行=bank", "利率=rate", "熊猫=panda")
            .translate("银行利率熊猫", TestLexicons.statistics("bank rate", "panda"));
    assertEquals(List.of("bank rate"), translation.phrases().stream().map(Phrase::text).toList());
  }

  @Test
  void aLongQueryGetsOnlyItsWordsMainSensesAndSaysSo() throws IOException {
    Translator translator = translator("变更=change", "日志=log,diary,journal,record,daybook");
    String indexed = "changelog change log diary journal record daybook";
    String longest = "变更日志" + " ".repeat(LongQuery.MAX_WIDTH - 8);
    Translation full = translator.translate(longest, TestLexicons.statistics(indexed));
    Translation reduced = translator.translate(longest + " ", TestLexicons.statistics(indexed));
    assertEquals(List.of(), full.notes());
    assertEquals(List.of(LongQuery.NOTE), reduced.notes());
    assertTrue(
        full.segments().get(1).candidates().stream().anyMatch(c -> c.text().equals("changelog")));
    assertEquals(
        List.of("log", "diary", "journal", "record"),
        reduced.segments().get(1).candidates().stream().map(Candidate::text).toList());
  }
}
