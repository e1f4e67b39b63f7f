package org.solrclir.dictionaries;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.model.Region;

class GlossCleaningTest {
  private static String texts(List<Gloss> glosses) {
    return glosses.stream().map(Gloss::text).collect(Collectors.joining(";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "to hand (sth) over; to give sb up#false#hand over;give up",
        "(of a lamp) very dim and yellow glow or gleam#false#glow;gleam",
        "CL:個|个[ge4]#false#``",
        "Taiwan pr. [fa3]#false#``",
        "variant of 峰[feng1]#false#``",
        "graphics processing unit (GPU)#false#graphics processing unit;GPU",
        "elementary particle#false#elementary particle",
        "surname Shan#true#Shan",
        "Ada Byron (1815-1852), mathematician#true#Ada Byron;Byron",
        "Anji County in Zhejiang#true#Anji County in Zhejiang;Anji"
      })
  void cleansCedictDefinitions(String raw, boolean proper, String expected) {
    assertEquals(expected, texts(CedictDefinition.parse(raw, proper).glosses()));
  }

  @Test
  void dropsExplanationsWithoutChangingWhatTheFoldingCounts() {
    Cedict cedict =
        new Cedict("甲 甲 [jia3] /non-syllabic diminutive suffix/name of a river/prefix/armor/\n");
    assertEquals("prefix;armor", texts(cedict.glosses(cedict.entries())));
    assertEquals(2, cedict.dropped());
    assertEquals(4, cedict.entries().get(0).richness());
  }

  @Test
  void dropsEnglishWordsStuckToChineseAndKeepsMixedTerms() throws IOException {
    Ecdict ecdict =
        new Ecdict(
            new StringReader(
                "word,translation,bnc,frq,exchange\nment,abbr. mention 提到; T恤; pH值; 卡拉OK,,,\n"));
    assertEquals("T恤;pH值;卡拉OK", texts(ecdict.entries().get(0).glosses()));
    assertEquals(1, ecdict.dropped());
  }

  @ParameterizedTest
  @CsvSource({
    "(vulgar) arse,true",
    "(literary) steed,true",
    "old friend,false",
    "(old and new) all,false"
  })
  void lowersRareCedictSenses(String raw, boolean rare) {
    assertEquals(rare ? Gloss.RARE : 1, CedictDefinition.parse(raw, false).weight());
  }

  @Test
  void lowersEcdictTermsFromALabelToTheEndOfItsSense() {
    assertEquals(
        "酒徒;醉汉",
        texts(
            EcdictTranslation.parse("n. 酒杯, <古>酒徒, 醉汉; [考古]酒器").stream()
                .filter(gloss -> gloss.weight() <= Gloss.RARE)
                .toList()));
  }

  @Test
  void followsCrossReferencesAndKeepsTheirRegion() {
    Cedict cedict = new Cedict("甲 甲 [jia3] /first/\n乙 乙 [yi3] /Taiwan equivalent of 甲[jia3]/\n");
    List<Gloss> glosses = cedict.glosses(cedict.bySimplified().get("乙"));
    assertEquals("first", texts(glosses));
    assertEquals(Region.TW, glosses.get(0).region());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "n. 目的, 靶子(射击用)\\n[计] 目标#目的;靶子;目标",
        "a. 随机的#随机",
        "vt. 使继续, 对...感到遗憾#继续;感到遗憾",
        "go的过去式#''",
        "n. (Foo)人名；(英)富#富"
      })
  void cleansEcdictTranslations(String cell, String expected) {
    assertEquals(expected, texts(EcdictTranslation.parse(cell)));
  }
}
