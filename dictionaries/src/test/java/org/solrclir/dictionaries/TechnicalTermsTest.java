package org.solrclir.dictionaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.NearTerms;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.model.Translation;
import org.solrclir.translate.Feature;
import org.solrclir.translate.TranslationOptions;

/** Terms that the dictionary lacks, or words otherwise. */
class TechnicalTermsTest {
  private static final String[] PAGES = {
    "Neuroblastoma",
    "Vasculitis",
    "Hypercholesterolemia",
    "Hyperlysinemia",
    "Hyperparathyroidism",
    "Session timeout"
  };

  @ParameterizedTest
  @CsvSource({
    "神经母细胞瘤, Neuroblastoma",
    "血管炎, Vasculitis",
    "高胆固醇血症, Hypercholesterolemia",
    "会话超时, Session timeout"
  })
  void aTermFindsItsEnglish(String query, String page) throws IOException {
    assertEquals(Set.of(page), new Shop(PAGES).search(query));
  }

  @Test
  void aWordThatNoDictionaryHasIsPutTogetherFromItsMorphemes() throws IOException {
    assertEquals(List.of(), Lexicon.bundled().senses(Language.CHINESE, "高鸟氨酸尿症", Region.ANY));
    assertEquals(
        Set.of("Hyperornithinuria"),
        new Shop("Hyperornithinuria", "Hypoornithinuria").search("高鸟氨酸尿症"));
  }

  @Test
  void aNearEntryStandsInUnlessItIsSwitchedOff() throws IOException {
    Shop shop = new Shop(PAGES);
    assertEquals(List.of(), Lexicon.bundled().senses(Language.CHINESE, "成神经母细胞瘤", Region.ANY));
    Predicate<Translation> near =
        t ->
            t.segments().stream()
                .flatMap(s -> s.candidates().stream())
                .anyMatch(c -> c.evidence().features().containsKey("near-entry"));
    assertEquals(
        List.of(true, false),
        List.of(
            near.test(shop.translate("成神经母细胞瘤")),
            near.test(
                shop.translate(
                    "成神经母细胞瘤",
                    TranslationOptions.DEFAULT.without(List.of(Feature.NEAR_ENTRIES))))));
  }

  @Test
  void aListedTermGetsNoNearEntry() throws IOException {
    assertEquals(Set.of(), new Shop(PAGES).search("甲状腺功能亢进症"));
  }

  @Test
  void nearTermsComeNearestFirst() {
    List<NearTerms.Match> near = new NearTerms(CompiledLexicon.bundled()).of("神经母细胞瘤");
    assertTrue(near.stream().anyMatch(match -> match.term().equals("成神经细胞瘤")), near.toString());
    assertEquals(
        near.stream()
            .sorted(Comparator.comparingDouble(NearTerms.Match::similarity).reversed())
            .toList(),
        near);
  }
}
