package org.solrclir.dictionaries;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Segment;
import org.solrclir.translate.Translator;

/** With the bundled lexicon, whose folding turns some Cantonese characters into Mandarin ones. */
class CantoneseTest {
  private static String searched(String query) throws IOException {
    return new Translator(Lexicon.bundled())
        .translate(query, Statistics.none()).segments().stream()
            .map(Segment::text)
            .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "呢間公司係邊年成立嘅？, 公司 成立",
    "呢间公司系边年成立嘅？, 公司 成立",
    "嗰陣時啲人用乜嘢嚟煮飯, 用 煮飯",
    "德國總理係邊個, 德國 總理",
    "顏色係點嚟㗎, 顏色"
  })
  void itsGrammarIsNotSearched(String query, String words) throws IOException {
    assertEquals(words, searched(query));
  }

  @ParameterizedTest
  @CsvSource({"点和线, 点 线", "這個系的教授, 系 教授", "關係邊界, 關係 邊界"})
  void theSameCharactersAreWordsInMandarin(String query, String words) throws IOException {
    assertEquals(words, searched(query));
  }
}
