package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds retrieval quality to a little under what the evaluation page reports. */
class QualityTest {
  @ParameterizedTest
  @CsvSource({
    "cacm, en, zh-Hans, 0, 0.35, 94",
    "xquad, en, zh-Hans, 2, 0.95, 96.5",
    "mlqa, en, zh-Hans, 2, 0.87, 91",
    "tldr, en, zh-Hant, 2, 0.86, 84",
    "xquad, zh, zh-Hans, 2, 0.947, 94",
    "tldr, zh, zh-Hant, 2, 0.978, 88"
  })
  void translatedTopicsScoreNearlyAsTheOriginalOnes(
      String name, String language, String script, int column, double monolingual, double share) {
    Outcome outcome =
        Outcome.of(
            "eval",
            SharedData.folder(name),
            "--lang",
            language,
            "--topics",
            "topics." + script + ".tsv",
            "--strategy",
            "weighted");
    assertTrue(
        outcome.figure(language.equals("en") ? "English topics" : "Chinese topics", column)
            >= monolingual,
        outcome.out());
    assertTrue(outcome.figure("weighted", 4) >= share, outcome.out());
  }
}
