package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds retrieval quality to a little under what the evaluation page reports. */
class QualityTest {
  @ParameterizedTest
  @CsvSource({"cacm, topics.zh-Hans.tsv, 0, 0.35, 90", "xquad, topics.zh-Hans.tsv, 2, 0.95, 94"})
  void chineseTopicsScoreNearlyAsTheEnglishOnes(
      String name, String topics, int column, double english, double share) {
    Outcome outcome =
        Outcome.of("eval", SharedData.folder(name), "--topics", topics, "--strategy", "weighted");
    assertTrue(outcome.figure("English topics", column) >= english, outcome.out());
    assertTrue(outcome.figure("weighted", 4) >= share, outcome.out());
  }
}
