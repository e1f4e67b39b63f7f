package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.internal.gist.GistEngine;
import org.solrclir.internal.gist.LabelTranslator;
import org.solrclir.internal.gist.SearchedWords;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.model.TextPiece;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Candidate;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;

class LabelsAndSearchedWordsTest {
  private static final LayeredLexicon LEXICON = LayeredLexicon.bundled();

  private static String label(String facet, String value, LexiconRow... rows) {
    Language to = Characters.hasHan(value) ? Language.ENGLISH : Language.CHINESE;
    return LabelTranslator.labels(
            LEXICON.with(List.of(rows)), facet, List.of(value), to, Region.CN, () -> true)
        .get(value);
  }

  @ParameterizedTest
  @CsvSource({
    "category,Keyboards,键盘",
    "category,Gaming Keyboards,游戏键盘",
    "category,Toys & Games,玩具和游戏",
    "category,Electronics > Cases,电子产品 > Cases",
    "category,Cases,",
    "category,Tablets,",
    "category,Toys & Zorblats,",
    "category,Zorblat Keyboards,",
    "category,手机配件,Phone Accessories",
    "brand,Gap,盖璞",
    "brand,Blue Bottle,",
    "brand,小米,Xiaomi",
    "color,Navy,藏青色",
    "color,深蓝色,Dark Blue",
    "size,Large,大号",
    "size,Queen,",
    "size,M,"
  })
  void aLabelIsATermOrAbsent(String facet, String value, String expected) {
    assertEquals(expected, label(facet, value));
  }

  @Test
  void theUsersRowsDecideLabels() {
    assertEquals("保护壳", label("category", "Cases", new LexiconRow("保護殼", "case", 1)));
    assertEquals("游戏保护壳", label("category", "Gaming Cases", new LexiconRow("保护壳", "case", 1)));
    assertEquals(null, label("category", "Toys", new LexiconRow("玩具", "toy", 0)));
  }

  @Test
  void theValuesTellWhatAFacetHolds() {
    List<String> values = List.of("Nike", "Sony", "Coach");
    assertEquals(
        "蔻驰",
        LabelTranslator.labels(LEXICON, "f", values, Language.CHINESE, Region.CN, () -> true)
            .get("Coach"));
  }

  @ParameterizedTest
  @CsvSource({
    "Yuan dynasty,元朝,元朝的历史,Yuan dynasty history",
    "Kowalski,科瓦尔斯基,我们和科瓦爾斯基,we and Kowalski",
    "潘泽塔,Ban Zorblat,the history of Ban Zorblat,潘泽塔的历史",
    "耗子,mouse,the history of mice,耗子的历史",
    "新闻,news,www.example.org/news,www.example.org/news"
  })
  void aSearchedWordIsRenderedAsTheQueryHasIt(
      String query, String candidate, String text, String expected) {
    Language reader = Characters.hasHan(query) ? Language.CHINESE : Language.ENGLISH;
    Segment word =
        new Segment(query, 0, query.length(), 1, List.of(new Candidate(candidate, 1, Origin.NAME)));
    Translation translation =
        new Translation(query, reader, reader.other(), "all", List.of(word), List.of(), List.of());
    List<TextPiece> gist = new GistEngine(LEXICON, true, true).translate(text, reader, Region.CN);
    assertEquals(
        expected,
        new SearchedWords(translation, Region.CN)
            .restore(text, reader, gist).stream()
                .map(TextPiece::text)
                .collect(Collectors.joining()));
  }
}
