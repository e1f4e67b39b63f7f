package org.solrclir.internal.mining;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.solrclir.TestLexicons;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Region;

class TermMinerTest {
  private static final LayeredLexicon LEXICON =
      new LayeredLexicon(
          TestLexicons.compile(
              "机器=machine", "翻译=translation", "银行=bank", "电池=battery", "价格=price", "介绍", "本文"));

  private static List<Sighting> sightings(String text) {
    return Sightings.in(text, Region.ANY, LEXICON.compiled().folding());
  }

  private static List<String> pairs(TermMiner miner, String... texts) {
    for (String text : texts) {
      miner.read(text, Region.CN);
    }
    return miner.rows().stream().map(row -> row.chinese() + "=" + row.english()).toList();
  }

  @Test
  void aSightingNamesItsPatternAndItsRegion() {
    assertEquals(
        List.of(new Sighting("bank", "F(E)", "这是银行", Region.CN)),
        sightings("好，这是银\u200B行 （ｂａｎｋ）。"));
    assertEquals(
        List.of(new Sighting("bank", "F\"(英文:E)", "銀行", Region.TW)), sightings("「銀行」（英文：bank）"));
    assertEquals(List.of(new Sighting("bank", "E(F)", "银行", Region.CN)), sightings("bank（银行）"));
    assertEquals(List.of(), sightings("plain English (with a bracket)"));
    assertEquals(List.of(), sightings("银行 bank"));
  }

  @Test
  void skippingSentencesWithoutBracketsMissesNoSighting() {
    String[] pieces = "银行|英文|bank|C++|NLP|(|（|［|【|)|）|。|.|\n| |,|:|“|!|\u200B".split("\\|");
    Random random = new Random(1);
    int found = 0;
    for (int round = 0; round < 5_000; round++) {
      String text =
          random.ints(20, 0, pieces.length).mapToObj(i -> pieces[i]).collect(Collectors.joining());
      List<Sighting> expected =
          PatternScanner.inAnyPattern(text).stream()
              .filter(sighting -> sighting.pattern().matches("[EF].*\\(.*[EF].*"))
              .toList();
      assertEquals(expected, PatternScanner.inBrackets(text), text);
      found += expected.size();
    }
    assertTrue(found > 500, "only " + found + " sightings were compared");
  }

  @Test
  void oneBracketIsEnough() {
    assertEquals(
        List.of("机器翻译=machine translation"),
        pairs(new TermMiner(LEXICON), "本文介绍机器翻译（machine translation）。"));
  }

  @Test
  void aFreshMinerKeepsNoSightingAndNoPattern() {
    String novel = "机器翻译 => machine translation;";
    TermMiner taught = new TermMiner(LEXICON);
    assertEquals(4, pairs(taught, novel, "银行 => bank;", "电池 => battery;", "价格 => price;").size());
    assertEquals(List.of("银行=bank"), pairs(taught.fresh(), novel, "银行（bank）"));
  }

  @Test
  void knownPairsTeachAPattern() {
    String novel = "机器翻译 => machine translation;";
    assertEquals(List.of(), pairs(new TermMiner(LEXICON), novel));
    List<String> taught =
        pairs(new TermMiner(LEXICON), novel, "银行 => bank;", "电池 => battery;", "价格 => price;");
    assertTrue(taught.contains("机器翻译=machine translation"), taught::toString);
  }

  @Test
  void redundancyFindsTheBoundaryOfAnUnknownTerm() {
    TermMiner miner = new TermMiner(LEXICON, List.of("ZORBLAX"));
    assertEquals(
        List.of("蓝鲸盒=ZORBLAX"),
        pairs(miner, "甲乙蓝鲸盒（Zorblax）", "丙丁蓝鲸盒（zorblax）", "戊己蓝鲸盒（Zorblax）", "银行（bank）"));
  }

  @Test
  void aChineseTermMayBeAskedFor() {
    assertEquals(
        List.of("银行=bank"), pairs(new TermMiner(LEXICON, List.of("銀行")), "银行（bank）和电池（battery）"));
  }

  @Test
  void aFullStoreKeepsTheTermsThatRecur() {
    SightingStore store = new SightingStore(new SurfacePatterns(), 20);
    Sighting bank = new Sighting("bank", "F(E)", "银行", Region.CN);
    for (int i = 0; i < 500; i++) {
      store.add("bank", bank);
      store.add("cell" + i, new Sighting("cell" + i, "F(E)", "电池", Region.CN));
    }
    assertTrue(store.terms().size() <= 20);
    assertEquals(501, store.forgotten() + store.terms().size());
    assertEquals(500, store.all("bank").get(bank));
  }

  @Test
  void anyTextGivesRowsThatAreInIt() {
    String[] pieces =
        "银行|机器|的|𠮷|😀|·|（|）|（|）|「|」|，|：|-| |\n|bank|machine|EF|s|1|é|…|C++".split("\\|");
    Random random = new Random(5);
    int rows = 0;
    for (int round = 0; round < 1000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(40, 0, pieces.length).forEach(i -> text.append(pieces[i]));
      TermMiner miner =
          round % 2 == 0
              ? new TermMiner(LEXICON)
              : new TermMiner(LEXICON, List.of("bank", "EF", "machine"));
      miner.read(text.toString(), Region.ANY);
      for (LexiconRow row : miner.rows()) {
        assertTrue(row.weight() > 0 && row.weight() < 1, row::toString);
        assertTrue(
            text.toString().replace(" ", "").contains(row.chinese().replace(" ", "")),
            row::toString);
        rows++;
      }
    }
    assertTrue(rows > 100);
  }
}
