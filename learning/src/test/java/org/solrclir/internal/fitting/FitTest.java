package org.solrclir.internal.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.junit.jupiter.api.Test;
import org.solrclir.TestLexicons;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.weights.Coefficients;
import org.solrclir.internal.weights.CostFeature;
import org.solrclir.translate.Translator;

class FitTest {
  private static final LayeredLexicon LEXICON =
      new LayeredLexicon(
          TestLexicons.compile("银行=bank", "研究=research", "生命=life", "研究生=graduate", "命=fate"));

  private static TrainingSet set(String name, String query, String twin, int times)
      throws IOException {
    return new TrainingSet(
        Set.of(name),
        TestLexicons.index(new EnglishAnalyzer(), "bank research life graduate fate"),
        TestLexicons.fields(),
        Collections.nCopies(times, new Twin(query, twin)));
  }

  private static double confidence(Coefficients coefficients) throws IOException {
    return new Translator(LEXICON.with(coefficients))
        .translate("银行", TestLexicons.statistics("bank"))
        .segments()
        .get(0)
        .candidates()
        .get(0)
        .confidence();
  }

  @Test
  void theConfidenceIsTheShareOfTheTwinsThatHaveTheTranslation() throws IOException {
    Fit fit =
        new Fit(LEXICON, List.of(set("a", "银行", "the banks", 300), set("b", "银行", "lenders", 100)));
    assertEquals(0.75, confidence(fit.toAll()), 0.02);
    assertEquals(1, confidence(fit.without("b")), 0.02);

    Calibration calibration = new Calibration();
    fit.collections().forEach(name -> calibration.add(fit.words(name), fit.toAll()));
    assertEquals(List.of(0.75), calibration.bins().stream().map(Calibration.Bin::right).toList());
  }

  @Test
  void theCostsFavourThePathsThatTheTwinsTranslate() throws IOException {
    for (String twin : List.of("research on life", "the fate of a graduate")) {
      double single =
          new Fit(LEXICON, List.of(set("a", "研究生命", twin, 50)))
              .toAll()
              .of(CostFeature.SINGLE_CHARACTER);
      assertTrue(twin.contains("fate") ? single < 0 : single > 0, twin + ": " + single);
    }
  }

  @Test
  void theCoefficientsReadBackAndAnotherVersionIsRefused() {
    String text = Coefficients.bundled().toString();
    assertEquals(text, Coefficients.parse(text).toString());
    assertThrows(
        IllegalArgumentException.class,
        () -> Coefficients.parse(text.replace("coefficients 1", "coefficients 2")));
  }
}
