package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.internal.collections.TestCollection;
import org.solrclir.model.Language;

/** Holds retrieval quality to a little under what the evaluation page reports. */
class QualityTest {
  private static final int NDCG_COLUMN = 2;
  private static final int SHARE_COLUMN = 4;

  private static Outcome eval(Path folder, String language, Path topics) {
    return Outcome.of(
        "eval", folder, "--lang", language, "--topics", topics, "--strategy", "weighted");
  }

  @ParameterizedTest
  @CsvSource({
    "cacm, zh-Hans, 0, 0.35, 94",
    "xquad, zh-Hans, 2, 0.95, 96.5",
    "mlqa, zh-Hans, 2, 0.87, 91",
    "tldr, zh-Hant, 2, 0.86, 84"
  })
  void chineseTopicsScoreNearlyAsTheEnglishOnes(
      String name, String script, int column, double monolingual, double share) {
    Path folder = TestData.folder(name);
    Outcome outcome = eval(folder, "en", folder.resolve("topics." + script + ".tsv"));
    assertTrue(outcome.figure("English topics", column) >= monolingual, outcome.out());
    assertTrue(outcome.figure("weighted", SHARE_COLUMN) >= share, outcome.out());
  }

  @Test
  void shortQueriesFindTheirProductsAndLittleElse() {
    Outcome outcome =
        Outcome.of(
            "eval",
            TestData.folder("hk-groceries"),
            "--strategy=weighted",
            "--metric=nDCG@10",
            "--unanswered",
            TestData.folder("medquad"));
    assertTrue(outcome.figure("weighted", SHARE_COLUMN) >= 80, outcome.out());
    assertTrue(outcome.figure("F1: weighted", 1) >= 70, outcome.out());
    assertTrue(outcome.figure("false hits: weighted", 0) <= 15, outcome.out());
    assertTrue(outcome.figure("false hits: weighted", 2) <= 5, outcome.out());
  }

  @Test
  void cooccurrenceBeatsTheFirstSenseAsInThePapers() {
    Outcome outcome = Outcome.of("eval", TestData.folder("cacm"), "--strategy=first,wco,decay");
    double first = outcome.figure("first", SHARE_COLUMN);
    assertTrue(outcome.figure("wco", SHARE_COLUMN) > first, outcome.out());
    assertTrue(outcome.figure("decay", SHARE_COLUMN) > first, outcome.out());
  }

  @ParameterizedTest
  @CsvSource({"xquad, zh-Hans, 94", "mlqa, zh-Hans, 86", "tldr, zh-Hans, 92", "tldr, zh-Hant, 88"})
  void englishTopicsScoreNearlyAsTheChineseOnesWhichBeatSmartcn(
      String name, String script, double share) throws IOException {
    Path folder = TestData.folder(name);
    Path topics = folder.resolve("topics." + script + ".tsv");
    double smartcn = SmartcnBaseline.score(TestCollection.read(folder, topics, Language.CHINESE));
    System.out.printf(Locale.ROOT, "smartcn on %s, %s: %.3f%n", name, script, smartcn);

    Outcome outcome = eval(folder, "zh", topics);
    assertTrue(outcome.figure("Chinese topics", NDCG_COLUMN) >= smartcn, outcome.out());
    assertTrue(outcome.figure("weighted", SHARE_COLUMN) >= share, outcome.out());
  }
}
