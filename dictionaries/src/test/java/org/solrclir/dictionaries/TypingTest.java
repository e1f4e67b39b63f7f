package org.solrclir.dictionaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.model.Candidate;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.translate.Feature;
import org.solrclir.translate.TranslationOptions;

/** Queries as people type them: in pinyin, with wrong characters, units and shop words. */
class TypingTest {
  private static Shop shop;

  @BeforeAll
  static void open() throws IOException {
    shop =
        new Shop(
            "Bluetooth headphones",
            "Nike shoes",
            "Summer dresses",
            "Washing machine",
            "Bank card",
            "Teddy bear",
            "Rope, 42 yards",
            "Whole milk, 500ml",
            "Juice 500 ml",
            "Meta Quest",
            "Prize: 42,000",
            "iPhone15",
            "iPhone14",
            "Huawei Mate60",
            "Pixel 8",
            "Pixel art, 8 colours",
            "The environment",
            "Residents",
            "Friends, season 3",
            "Season 5, 3 discs",
            "Our schools",
            "Mobile phone");
  }

  private static List<String> words(String query) throws IOException {
    return shop.translate(query).segments().stream().map(Segment::text).toList();
  }

  private static List<String> candidates(Translation translation) {
    return translation.segments().stream()
        .flatMap(word -> word.candidates().stream())
        .map(Candidate::text)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "erji | Bluetooth headphones",
        "ěrjī | Bluetooth headphones",
        "lanya erji | Bluetooth headphones",
        "lanyaerji | Bluetooth headphones",
        "lan ya er ji | Bluetooth headphones",
        "Naike | Nike shoes",
        "yinhang | Bank card",
        "洗衣鸡 | Washing machine",
        "洗衣雞 | Washing machine",
        "500毫升 | Whole milk, 500ml; Juice 500 ml",
        "500 ml | Whole milk, 500ml; Juice 500 ml",
        "4万2千 | Prize: 42,000",
        "4万2 | Prize: 42,000",
        "4万2000元 | Prize: 42,000",
        "第三季 | Friends, season 3",
        "Mate 60 | Huawei Mate60",
        "Pixel8 | Pixel 8",
        "iphone | iPhone15; iPhone14",
        "iPhone 15 | iPhone15",
        "居⺠ | Residents",
      })
  void findsWhatWasMeant(String query, String products) throws IOException {
    assertEquals(Set.of(products.split("; ")), shop.search(query));
  }

  @ParameterizedTest
  @CsvSource({"erji, 耳机, PINYIN", "连衣群, 连衣裙, HOMOPHONES", "手鸡, 手机, HOMOPHONES"})
  void notesACorrectionAndSearchesAsForTheRightWord(String typed, String meant, Feature feature)
      throws IOException {
    List<String> note = List.of(typed + " was read as " + meant);
    assertEquals(note, shop.translate(typed).notes());
    assertEquals(shop.search(meant), shop.search(typed));
    assertNotEquals(
        note, shop.translate(typed, TranslationOptions.DEFAULT.without(Set.of(feature))).notes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"xiongmao", "women", "change", "he man", "about Er Ji", "冰相", "100元以下"})
  void inventsNoHits(String query) throws IOException {
    assertEquals(Set.of(), shop.search(query));
    assertFalse(shop.translate(query).notes().toString().contains("was read as"));
  }

  @Test
  void correctsNothingThatTheIndexHas() throws IOException {
    Shop other = new Shop("Erji lamp", "Headphones", "Mobile phone", "Chicken", "Hand");
    assertEquals(Set.of("Erji lamp"), other.search("erji"));
    assertEquals(List.of(), other.translate("手鸡").notes());
  }

  @Test
  void sizesAreNotYardsUnlessNothingIsWorn() throws IOException {
    assertFalse(candidates(shop.translate("42码男鞋")).toString().contains("yard"));
    assertTrue(candidates(shop.translate("42码绳子")).toString().contains("yard"));
  }

  @ParameterizedTest
  @CsvSource({
    "包邮正品新款耳机, 耳机", "100元以下的耳机, 耳机", "耐克牌耳机, 耐克 耳机", "鹿唛牛奶, 鹿 牛奶",
    "耐克股份有限公司, 耐克", "包邮 正品, 包邮 正品", "名牌耳机, 名牌 耳机", "系列, 系列"
  })
  void shopWordsAreSearchedOnlyAlone(String query, String searched) throws IOException {
    assertEquals(List.of(searched.split(" ")), words(query));
  }

  @Test
  void joinsAWordThatALineBreakSplit() throws IOException {
    assertEquals(Set.of("The environment"), shop.search("environ-\nment"));
    assertEquals(Set.of("The environment"), shop.search("environ-\r\n  ments"));
    assertEquals(Set.of("Our schools"), shop.search("village-\nschools"));
  }

  @Test
  void anyMixtureOfTheseKindsIsTranslated() throws IOException {
    String[] pieces =
        "erji|lan|ya| |-\n|4|万|2|千|亿|零|,|.|元|以下|第|季|码|ml|牌|包邮|公司|女士|鸡|⺠|ü|Mate|;|𠮷".split("\\|");
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      String query =
          random.ints(8, 0, pieces.length).mapToObj(n -> pieces[n]).collect(Collectors.joining());
      for (Segment word : shop.translate(query).segments()) {
        assertEquals(query.substring(word.start(), word.end()).replace('⺠', '民'), word.text());
      }
    }
  }

  @Test
  void aTermThatStartsWithANameIsFoundInOtherWords() throws IOException {
    assertEquals(
        Set.of("Bluetooth loudspeaker"),
        new Shop("Bluetooth loudspeaker", "Bluetooth mouse").search("蓝牙喇叭"));
  }
}
