package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Catches a loss of quality, or a return of invented hits, with no public collection at hand. */
class ShopQualityTest {
  @ParameterizedTest
  @CsvSource({"en, 101, 102", "zh, 110, 100"})
  void shortQueriesFindTheirProductsAndNoOthers(String language, double share, double f1Share) {
    Outcome outcome =
        Outcome.of(
            "eval",
            TestData.SHOP,
            "--lang=" + language,
            "--strategy=weighted",
            "--metric=nDCG@10",
            "--unanswered",
            TestData.SHOP.resolve("unanswered"));
    assertTrue(outcome.figure("weighted", 4) >= share, outcome.out());
    assertTrue(outcome.figure("F1: weighted", 1) >= f1Share, outcome.out());
    assertTrue(outcome.figure("false hits: weighted", 0) <= 3, outcome.out());
    assertTrue(outcome.figure("false hits: weighted", 2) <= 3, outcome.out());
  }
}
