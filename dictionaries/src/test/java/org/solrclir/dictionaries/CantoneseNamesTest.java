package org.solrclir.dictionaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.names.ChineseSpelling;
import org.solrclir.internal.names.Transliteration;
import org.solrclir.model.Candidate;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;
import org.solrclir.translate.TranslationOptions;

/** Hong Kong's spellings of names that the lexicon lacks. */
class CantoneseNamesTest {
  private static Shop shop;

  @BeforeAll
  static void index() throws IOException {
    shop =
        new Shop("Peckham", "Wickham", "Hickson", "Jackman", "Lockwood", "Dickerson", "Robinson");
  }

  private static List<String> soundAlikes(String query) throws IOException {
    return shop
        .translate(query, TranslationOptions.DEFAULT.withRegion(Region.HK))
        .segments()
        .stream()
        .flatMap(segment -> segment.candidates().stream())
        .filter(candidate -> candidate.origin() == Origin.NAME)
        .map(Candidate::text)
        .toList();
  }

  private static ChineseSpelling spelling(String chinese, Region region) {
    CompiledLexicon lexicon = CompiledLexicon.bundled();
    return new ChineseSpelling(lexicon.folding().fold(chinese), region, lexicon);
  }

  @ParameterizedTest
  @CsvSource({"域咸, Wickham", "碧咸, Beckham", "士多啤梨, strawberry", "屈臣, Watson", "洛活, Lockwood"})
  void cantoneseExplainsWhatMandarinCannot(String chinese, String word) {
    double inMandarin = Transliteration.of(CompiledLexicon.bundled()).evidence(chinese, word);
    double evidence = spelling(chinese, Region.HK).evidence(word);
    assertTrue(evidence > Math.max(4, inMandarin + 2), evidence + " against " + inMandarin);
    assertTrue(spelling(chinese, Region.HK).evidence("Rodriguez") < 0);
  }

  @ParameterizedTest
  @CsvSource({"域咸, Wickham", "洛活, Lockwood", "迪加臣, Dickerson"})
  void findsANameInTheIndex(String query, String name) throws IOException {
    assertEquals(List.of(name), soundAlikes(query));
  }

  @ParameterizedTest
  @ValueSource(strings = {"生活", "積分", "咸魚", "地區文化"})
  void ordinaryWordsStayWords(String query) throws IOException {
    assertEquals(List.of(), soundAlikes(query));
  }

  @Test
  void theUsualCharactersAreReadInCantoneseOnlyForHongKong() {
    assertEquals(1, spelling("科瓦爾斯基", Region.CN).patterns().size());
    assertEquals(1, spelling("科瓦爾斯基", Region.TW).patterns().size());
    assertEquals(2, spelling("科瓦爾斯基", Region.HK).patterns().size());
  }

  @Test
  void readsOnlySingleCharactersFromTheTrieOfReadings() {
    assertEquals(Map.of("一", "jat", "下", "haa"), Jyutping.parse("{一vu{丁友vu9KvX}下d%}"));
  }
}
