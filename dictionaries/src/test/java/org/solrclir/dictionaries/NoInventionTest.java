package org.solrclir.dictionaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.model.Candidate;
import org.solrclir.model.Origin;
import org.solrclir.model.Translation;
import org.solrclir.translate.Feature;
import org.solrclir.translate.TranslationOptions;

/** What a shop's customers must and must not find, with the bundled lexicon and coefficients. */
class NoInventionTest {
  private static final String[] PRODUCTS = {
    "Wireless headphones",
    "Sport earphones",
    "Gaming headset",
    "Smart phone",
    "Budget phone",
    "Phone case",
    "Pencil case",
    "Desk lamps",
    "Bosch drill",
    "Bose speaker",
    "Teddy bear",
    "Cable modem",
    "Surge arrester",
    "White sugar",
    "Warm socks",
    "Tiger beer",
    "Annay pads",
    "Taping knife",
    "Toilet paper",
    "Seizure alarm",
    "Erythema cream"
  };

  private Translation translate(String query) throws IOException {
    return new Shop(PRODUCTS).translate(query);
  }

  @ParameterizedTest
  @CsvSource({"熊猫, panda", "鲨鱼, shark", "火星, Mars", "白内障, cataract", "沃尔玛, Walmart", "兰蔻, Lancôme"})
  void aKnownWordThatTheIndexLacksKeepsItsTranslationAndFindsNothing(String query, String meaning)
      throws IOException {
    assertEquals(meaning, translate(query).segments().get(0).candidates().get(0).text());
    assertEquals(Set.of(), new Shop(PRODUCTS).search(query));
  }

  @ParameterizedTest
  @CsvSource({
    "耳机, Wireless headphones|Sport earphones|Gaming headset",
    "博世, Bosch drill",
    "手机壳, Phone case"
  })
  void onlyConfidentTranslationsOfTheWholeWordMatch(String query, String products)
      throws IOException {
    assertEquals(Set.of(products.split("\\|")), new Shop(PRODUCTS).search(query));
  }

  @Test
  void thePartsOfAOneWordTermMatchOnlyTogether() throws IOException {
    assertEquals(Set.of(), new Shop("Grill a joint of beef over a flame").search("关节炎"));
    Shop chemist = new Shop("For joint inflammation");
    assertTrue(chemist.search("关节炎").contains("For joint inflammation"));
  }

  @Test
  void aWeakSenseDoesNotStandInForAMissingOne() throws IOException {
    assertEquals(Set.of(), new Shop("Smart phone", "Budget phone").search("耳机"));
    assertEquals(Set.of(), new Shop("Bose speaker").search("博世"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"淡奶", "退热贴", "龘靐"})
  void ordinaryAndUnknownWordsGetNoSoundAlike(String query) throws IOException {
    assertEquals(Set.of(), new Shop(PRODUCTS).search(query));
  }

  @Test
  void anUnknownWordIsReported() throws IOException {
    Translation translation = translate("考马斯 耳机");
    assertTrue(translation.segments().get(0).unknown());
    assertEquals(List.of("no translation is known for 考马斯"), translation.notes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"发作性", "红斑性"})
  void onlyRealWordsAreShown(String query) throws IOException {
    for (Candidate candidate : translate(query).segments().get(0).candidates()) {
      assertFalse(candidate.text().matches("(seizur|erythem).*(ity|ness)"), candidate.text());
    }
  }

  @Test
  void aFeatureThatIsOffProposesNothing() throws IOException {
    Shop shop = new Shop("Mobile phone", "Pencil case", "Shell");
    Predicate<Translation> compounds =
        t ->
            t.segments().stream()
                .flatMap(s -> s.candidates().stream())
                .anyMatch(c -> c.origin() == Origin.COMPOUND);
    assertTrue(compounds.test(shop.translate("手机壳")));
    assertFalse(
        compounds.test(
            shop.translate("手机壳", TranslationOptions.DEFAULT.without(List.of(Feature.COMPOUNDS)))));
  }

  @ParameterizedTest
  @CsvSource({"手紙を書く, Japanese", "전자레인지, Korean"})
  void anotherLanguageIsNamedAndNotTranslated(String query, String language) throws IOException {
    assertEquals(
        List.of("the query is in " + language + ", which is not translated"),
        translate(query).notes());
    assertEquals(Set.of(), new Shop(PRODUCTS).search(query));
  }

  @Test
  void aLoneJapaneseParticleLeavesAQueryChinese() throws IOException {
    assertEquals(Set.of("Tiger beer"), new Shop(PRODUCTS).search("我の啤酒"));
  }

  @Test
  void theFeaturesAddUpToTheConfidence() throws IOException {
    for (Candidate candidate : translate("耳机").segments().get(0).candidates()) {
      double logOdds = candidate.evidence().features().values().stream().mapToDouble(x -> x).sum();
      assertEquals(candidate.confidence(), 1 / (1 + Math.exp(-logOdds)), 1e-6, candidate.text());
    }
  }
}
