package org.solrclir.dictionaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.text.InputException;

class ModernGlossaryTest {
  @ParameterizedTest
  @CsvSource({
    "家得宝, Home Depot tools",
    "诺和诺德, Novo Nordisk pens",
    "淡奶, Evaporated milk",
    "手机, Smart phone",
    "手表, Steel watch",
    "连衣裙, Summer dresses",
    "汤姆·汉克斯, Tom Hanks",
    "湯姆漢克斯, Tom Hanks"
  })
  void brandsNamesAndEverydayGoodsAreFound(String query, String product) throws IOException {
    Shop shop =
        new Shop(
            "Home Depot tools",
            "Home goods",
            "Novo Nordisk pens",
            "Evaporated milk",
            "Annay pads",
            "Smart phone",
            "Steel watch",
            "Summer dresses",
            "Tom Hanks");
    assertEquals(Set.of(product), shop.search(query));
  }

  @Test
  void aTitleOfCommonWordsIsOneTermWhereTheIndexHasIt() throws IOException {
    assertEquals(
        Set.of("Saving Private Ryan"),
        new Shop("Saving Private Ryan", "Rescue dogs").search("拯救大兵瑞恩"));
  }

  @Test
  void aPersonsNameAlsoGivesItsParts() throws IOException {
    assertEquals(
        List.of("汤姆·汉克斯=Tom Hanks", "汤姆=Tom", "汉克斯=Hanks"),
        ModernGlossary.parse("people", List.of("Tom Hanks\t汤姆·汉克斯")).stream()
            .map(w -> w.chinese() + "=" + w.english().text())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "tea; tabs",
        "tea>tea; Chinese",
        "茶>茶; English",
        "tea>茶|; stray",
        "apple>苹果; in order",
        "rice>米; distinct"
      })
  void theBuildNamesABadRow(String row, String cause) {
    String message =
        assertThrows(
                InputException.class,
                () ->
                    ModernGlossary.parse(
                        "food", List.of("# Food", "rice\t米", row.replace('>', '\t'))))
            .getMessage();
    assertTrue(
        message.contains("food.tsv") && message.contains("3") && message.contains(cause), message);
  }

  @Test
  void agreementTellsTheSameWordsFromAWordInCommon() {
    UnaryOperator<String> lemma = word -> word.replaceFirst("s$", "");
    assertEquals(
        new GlossaryAgreement(3, 2, 1, 2),
        GlossaryAgreement.of(List.of("tea bag"), List.of("teabags"), lemma)
            .plus(GlossaryAgreement.of(List.of("green tea"), List.of("tea"), lemma))
            .plus(GlossaryAgreement.of(List.of("matcha"), List.of(), lemma)));
  }
}
