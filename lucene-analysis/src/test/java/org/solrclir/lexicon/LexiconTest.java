package org.solrclir.lexicon;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.solrclir.TestLexicons;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

class LexiconTest {
  private final LayeredLexicon lexicon =
      new LayeredLexicon(TestLexicons.compile("银行=bank,banking,lender"));

  private static List<String> senses(LayeredLexicon lexicon, String term, Region region) {
    return lexicon.senses(Language.CHINESE, term, region).stream().map(Sense::text).toList();
  }

  @Test
  void aRowOfFullWeightLeadsAndALightOneBlends() {
    LayeredLexicon layered =
        lexicon.with(
            List.of(new LexiconRow("銀行", "treasury", 1), new LexiconRow("银行", "vault", 0.1)));
    assertEquals(
        List.of("treasury", "bank", "banking", "lender", "vault"),
        senses(layered, "银行", Region.ANY));
    assertEquals("銀行", layered.senses(Language.ENGLISH, "Treasury", Region.ANY).get(0).text());
  }

  @Test
  void weightZeroBansInItsRegionOnly() {
    LayeredLexicon layered = lexicon.with(List.of(new LexiconRow("银行", "Bank", 0, Region.TW, "")));
    assertEquals(List.of("banking", "lender"), senses(layered, "银行", Region.TW));
    assertEquals(List.of("bank", "banking", "lender"), senses(layered, "银行", Region.CN));
  }

  @Test
  void anUpperLayerOverridesALowerOne() {
    LayeredLexicon layered =
        lexicon
            .with(List.of(new LexiconRow("利率", "rate", 1)))
            .with(List.of(new LexiconRow("利率", "rate", 0)));
    assertEquals(List.of(), senses(layered, "利率", Region.ANY));
  }
}
