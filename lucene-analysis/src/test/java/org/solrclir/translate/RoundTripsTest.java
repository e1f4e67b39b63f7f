package org.solrclir.translate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.junit.jupiter.api.Test;
import org.solrclir.TestLexicons;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.select.Strategies;

/** Each call to the corpus is a round trip in a cluster, so each step makes at most one. */
class RoundTripsTest {
  private final Translator translator =
      new Translator(
          new LayeredLexicon(
              TestLexicons.compile(
                  "随机=random,stochastic",
                  "过程=process,course of events",
                  "随机过程=random process",
                  "日志=log",
                  "变更=change")));
  private final List<String> calls = new ArrayList<>();

  private Statistics statistics() throws IOException {
    Corpus index =
        new IndexCorpus(
            TestLexicons.index(
                new EnglishAnalyzer(),
                "a stochastic process writes its changelog",
                "the log of events"),
            TestLexicons.fields());
    return new CorpusStatistics(
        (Corpus)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Corpus.class},
                (proxy, method, arguments) -> {
                  if (!method.getName().equals("form")) {
                    calls.add(method.getName());
                  }
                  return method.invoke(index, arguments);
                }));
  }

  @Test
  void decodingExpandingAndWeighingMakeOneCallEach() throws IOException {
    TranslationOptions options =
        TranslationOptions.DEFAULT
            .without(List.of(Feature.NAMES))
            .withPicks(List.of(new Pick("日志", "journal of events", Pick.Action.PIN)));
    translator.translate("随机过程的变更日志", statistics(), options);
    assertEquals(List.of("count", "count", "countPairs"), calls);
  }

  @Test
  void aPublishedMethodCountsItsWordsOnce() throws IOException {
    translator.translate(
        "随机过程的变更日志",
        statistics(),
        TranslationOptions.DEFAULT.withStrategy(Strategies.named("frequent")));
    assertEquals(List.of("count"), calls);
  }

  @Test
  void whatWasNotFetchedIsCountedOnDemandAndOnce() throws IOException {
    Statistics statistics = statistics();
    assertTrue(statistics.has("changelog"));
    assertEquals(1, statistics.frequency("changelog").documents());
    assertEquals(2, statistics.size().documents());
    assertEquals(List.of("count"), calls);
  }
}
