package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Types prefixes at {@code /clir/suggest}, over HTTP. */
class SuggestTest {
  private static TestServer solr;
  private static Route shop;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    solr = new TestServer(home);
    shop = solr.createCore("shop", xml -> xml);
  }

  @AfterAll
  static void stop() throws Exception {
    solr.stop();
  }

  @BeforeEach
  void fill() throws Exception {
    shop.clear();
    shop.indexTexts(
        "a",
        "Bluetooth earphones",
        "b",
        "A wireless Bluetooth speaker",
        "c",
        "Blueberry jam",
        "d",
        "Milk shampoo",
        "e",
        "Fresh milk",
        "f",
        "Beef. Bullshit, you bastard.");
  }

  private static List<String> texts(Route route, String prefix, String params) throws Exception {
    return route.suggest(prefix, params).json().path("suggestions").findValuesAsText("text");
  }

  private static List<String> texts(String prefix) throws Exception {
    return texts(shop, prefix, "");
  }

  @Test
  void theCommonestComesFirstWithItsTranslationAndCount() throws Exception {
    assertEquals(
        "[{'text':'牛奶','translation':'milk','documents':2}]".replace('\'', '"'),
        shop.suggest("牛", "rows=1").json().path("suggestions").toString());
    assertEquals(List.of("牛奶", "牛肉"), texts("牛"));
  }

  @ParameterizedTest
  @CsvSource({
    "蓝,蓝莓",
    "藍,藍莓",
    "蓝牙,蓝牙耳机",
    "藍牙耳,藍牙耳機",
    "lanya,蓝牙",
    "lan ya,蓝牙",
    "LánYá,蓝牙",
    "lanyae,蓝牙耳机",
    "niunaixif,牛奶洗发水",
    "无线 蓝,无线 蓝牙",
    "无线蓝,无线蓝牙",
    "wireless lany,wireless 蓝牙",
    "text:蓝,text:蓝牙"
  })
  void aPrefixIsCompleted(String prefix, String expected) throws Exception {
    assertTrue(texts(prefix).contains(expected), texts(prefix).toString());
  }

  @Test
  void theRegionChoosesTheScriptWhereThePrefixDoesNot() throws Exception {
    assertEquals("藍牙", texts(shop, "lanya", "clir.region=HK").get(0));
    assertEquals("蓝牙", texts(shop, "蓝", "clir.region=HK").get(0));
  }

  @Test
  void wordsThatStandApartAreSuggestedOnlyIfNoneStandTogether() throws Exception {
    assertEquals(List.of("果酱 蓝莓"), texts("果酱 蓝"));
    assertTrue(texts("牛肉 蓝").contains("牛肉 蓝莓"));
    assertEquals(List.of(), texts(shop, "牛肉 蓝", "mm=100%25"));
  }

  @Test
  void aTermIsSuggestedUnderAnyOfItsWordings() throws Exception {
    shop.indexTexts("a", "Bluetooth headphones");
    assertTrue(texts("蓝牙耳").contains("蓝牙耳机"));
  }

  @Test
  void synonymsAndObscenitiesAreLeftOut() throws Exception {
    assertEquals(List.of("洗发水"), texts("洗发"));
    assertFalse(shop.hits("混蛋").isEmpty());
    assertEquals(List.of(), texts("混蛋"));
  }

  @Test
  void rowsBansAndCommitsCountAtOnce() throws Exception {
    for (String layer : List.of("layer=user", "layer=adapted", "layer=mined")) {
      assertEquals(List.of(), texts("嘟噜"));
      shop.change(layer, "嘟噜噜\tspeaker\n");
      assertEquals(List.of("嘟噜噜"), texts("嘟噜"), layer);
      assertEquals(List.of("嘟噜噜"), texts("dulul"), layer);
      shop.change("action=clear&" + layer, "");
    }
    assertEquals(List.of("牛奶"), texts(shop, "牛", "clir.pick=" + Route.encode("牛肉:-beef")));
    assertEquals(List.of("牛奶", "牛肉"), texts("牛"));
    shop.change("", "牛肉\tbeef\t0\n");
    assertEquals(List.of("牛奶"), texts("牛"));
    shop.indexTexts("d", "Steak", "e", "Steak");
    assertEquals(List.of("牛排"), texts("牛"));
  }

  @Test
  void englishIsCompletedOnChineseDocuments() throws Exception {
    Route chinese = solr.createChineseCore("chinese", xml -> xml);
    chinese.indexTexts("a", "巧克力冰淇淋", "b", "黑巧克力", "c", "雞肉和蘋果");
    assertEquals(List.of("chocolate", "chicken"), texts(chinese, "Ch", "rows=2"));
    assertEquals("ice cream", texts(chinese, "ice cr", "").get(0));
    assertEquals("chicken apple", texts(chinese, "chicken app", "").get(0));
    assertEquals("巧克力", texts(chinese, "巧", "").get(0));
  }

  @Test
  void everySuggestionLeadsToHits() throws Exception {
    Random random = new Random(7);
    List<String> words =
        List.of(
            "milk beef butter steak blue bluetooth blueberry headphones water fruit rice soybean bank silver tea"
                .split(" "));
    List<Map<String, String>> docs = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      String text = any(words, random) + " " + any(words, random);
      docs.add(
          Map.of("id", "r" + i, "text", text, "title", any(words, random), "k_s", "k" + i % 5));
    }
    shop.index(new ObjectMapper().writeValueAsString(docs));
    List<String> prefixes = List.of("牛,蓝,水,大,銀,耳,niu,s,lanyae,茶 牛,水果牛,+水 大,-牛奶 蓝".split(","));
    List<String> filters =
        List.of("", "fq=k_s:k1", "fq=-k_s:k2&fq=id:r1*", "fq=" + Route.encode("{!clir}水"));
    List<String> options =
        List.of(
            "",
            "mm=100%25",
            "qf=title",
            "clir.minConfidence=0.7",
            "clir.strategy=first",
            "clir.region=TW");
    int checked = 0;
    for (int round = 0; round < 60; round++) {
      if (round % 10 == 9) {
        shop.index("{\"delete\":\"r" + random.nextInt(docs.size()) + "\"}");
      }
      String params = any(filters, random) + "&" + any(options, random);
      long previous = Long.MAX_VALUE;
      for (JsonNode one : shop.suggest(any(prefixes, random), params).json().path("suggestions")) {
        long documents = one.path("documents").asLong();
        long hits =
            shop.search(one.path("text").asText(), params).at("/response/numFound").asLong();
        assertTrue(0 < documents && documents <= Math.min(hits, previous), one + " " + params);
        previous = documents;
        checked++;
      }
    }
    assertTrue(checked > 40, "only " + checked + " suggestions");
  }

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Test
  void manyHitsAreEstimated() throws Exception {
    shop.indexTexts(
        IntStream.range(0, 14_000)
            .boxed()
            .flatMap(i -> Stream.of("n" + i, i % 2 == 0 ? "Coffee" : "Tea"))
            .toArray(String[]::new));
    assertEquals(
        7000, shop.suggest("咖啡", "").json().at("/suggestions/0/documents").asDouble(), 150);
  }

  @Test
  void whatCannotBeCompletedGivesAnEmptyList() throws Exception {
    for (String prefix :
        List.of("", " \u3000", "\u200B", "(\"", "*:*", "{!lucene", "😀", "𠀀", "12", "牛\\")) {
      assertEquals("[]", shop.suggest(prefix, "").json().path("suggestions").toString(), prefix);
    }
  }

  @Test
  void badInputIsRefused() throws Exception {
    shop.suggest("牛".repeat(201), "").assertRefused("200");
    for (String rows : List.of("51", "-1", "ten", "99999999999")) {
      shop.suggest("牛", "rows=" + rows).assertRefused("rows");
    }
    shop.suggest("牛", "qf=nowhere").assertRefused("nowhere");
    shop.suggest("牛", "fq=nowhere:x").assertRefused("nowhere");
    shop.suggest("", "clir.region=Mars").assertRefused("clir.region");
    shop.suggest("牛", "clir.shard.suggest=x").assertRefused("JSON");
  }

  @Test
  void aCoreThatHidesTheSectionOnAnyHandlerSuggestsNothing() throws Exception {
    assertEquals(403, shop.suggest("牛", "clir.section=false").status());
    String hide =
        "<initParams path='/select,/clir,/clir/translate'><lst name='invariants'>"
            + "<bool name='clir.section'>false</bool></lst></initParams></config>";
    Route hiding = solr.createCore("hiding", xml -> xml.replace("</config>", hide));
    for (String params :
        List.of("", "clir.section=true", "clir.shard.question=x", "clir.shard.suggest=x")) {
      assertEquals(403, hiding.suggest("牛", params).status(), params);
    }
  }
}
