package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.lucene.search.ScoreDoc;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.solrclir.model.Language;
import org.solrclir.translate.Feature;
import org.solrclir.translate.TranslationOptions;

/**
 * A page and its twin rank alike in a collection of both languages. With {@code
 * -Dclir.bilingual=all} it prints the evaluation page's whole table.
 */
class BilingualQualityTest {
  private static final boolean ALL = "all".equals(System.getProperty("clir.bilingual"));
  private static final int TOPICS = 200;
  private static final int DEPTH = 1000;

  /**
   * The figures for the topics in one language.
   *
   * @param ratio the median of the twin's score over that of the page in the topic's language
   * @param rank the rank within which nine in ten topics have both pages
   * @param chinese the share of Chinese pages in the top ten
   */
  private record Figures(double ratio, int twinRank, int rank, double chinese, double ndcg) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT, "%.2f %d %d %.0f %.3f", ratio, twinRank, rank, 100 * chinese, ndcg);
    }
  }

  static Stream<Arguments> indexes() {
    return ALL
        ? Stream.of("xquad", "tldr")
            .flatMap(name -> Stream.of(TwinIndex.Layout.values()).map(l -> Arguments.of(name, l)))
        : Stream.of(Arguments.of("xquad", TwinIndex.Layout.BIGRAMS));
  }

  @ParameterizedTest
  @MethodSource("indexes")
  void twinsRankAlike(String name, TwinIndex.Layout layout) throws IOException {
    try (TwinIndex index = new TwinIndex(TestData.folder(name), layout)) {
      List<Figures> balanced = new ArrayList<>();
      for (Language language : Language.values()) {
        Figures after = measure(index, language, TranslationOptions.DEFAULT);
        balanced.add(after);
        if (ALL) {
          Figures before =
              measure(
                  index, language, TranslationOptions.DEFAULT.without(List.of(Feature.BALANCE)));
          System.out.println(
              String.join(" ", name, layout.name(), language.code(), before + " -> " + after));
        }
      }
      for (Figures figures : balanced) {
        assertEquals(1, figures.ratio(), ALL ? 0.25 : 0.15, figures.toString());
        assertTrue(figures.ndcg() >= (ALL ? 0.85 : 0.9), figures.toString());
      }
    }
  }

  private static Figures measure(TwinIndex index, Language language, TranslationOptions options)
      throws IOException {
    List<Double> ratios = new ArrayList<>();
    List<Integer> twinRanks = new ArrayList<>();
    List<Integer> laterRanks = new ArrayList<>();
    double gain = 0;
    double chinese = 0;
    double shown = 0;
    for (TwinIndex.Topic topic : index.topics(language, TOPICS)) {
      List<ScoreDoc> hits = index.search(topic.text(), options, DEPTH);
      int own = rank(hits, topic.page());
      int twin = rank(hits, topic.twin());
      if (own <= DEPTH) {
        ratios.add(twin > DEPTH ? 0 : (double) hits.get(twin - 1).score / hits.get(own - 1).score);
      }
      twinRanks.add(twin);
      laterRanks.add(Math.max(own, twin));
      gain += (gain(own) + gain(twin)) / (gain(1) + gain(2));
      chinese += hits.stream().limit(10).filter(hit -> index.isChinese(hit.doc)).count();
      shown += Math.min(10, hits.size());
    }
    return new Figures(
        quantile(ratios, 0.5),
        quantile(twinRanks, 0.5),
        quantile(laterRanks, 0.9),
        chinese / shown,
        gain / twinRanks.size());
  }

  private static int rank(List<ScoreDoc> hits, int doc) {
    int place = hits.stream().map(hit -> hit.doc).toList().indexOf(doc);
    return place < 0 ? DEPTH + 1 : place + 1;
  }

  private static double gain(int rank) {
    return rank <= 10 ? 1 / Math.log(rank + 1) : 0;
  }

  private static <T extends Comparable<T>> T quantile(List<T> values, double share) {
    return values.stream().sorted().toList().get((int) (share * values.size()));
  }
}
