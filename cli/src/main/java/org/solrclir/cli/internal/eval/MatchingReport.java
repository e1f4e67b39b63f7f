package org.solrclir.cli.internal.eval;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.solr.client.solrj.SolrServerException;
import org.solrclir.internal.collections.Run;
import org.solrclir.internal.collections.TestCollection.Topic;

/**
 * Measures and prints which documents match, whatever their order. Each row starts with its
 * measure, so that a script cannot take it for a row of {@link Report}'s table.
 */
public record MatchingReport(PrintWriter out, Experiment experiment) {
  private static final String ROW = "%-38s%9s%9s%9s%9s%n";

  /** Prints the F1 of each method's whole result sets, as a share of the first method's. */
  public void f1(List<Method> methods) throws IOException {
    List<Run> runs = new ArrayList<>();
    for (Method method : methods) {
      runs.add(experiment.wholeSets(method.requiringAllWords()));
    }
    out.printf(Locale.ROOT, "%n%-38s%9s%9s%n", "With mm=100%", "F1", "share");
    for (Run run : runs) {
      out.printf(
          Locale.ROOT,
          "%-38s%9.4f%9s%n",
          "F1: " + run.name(),
          run.meanF1(),
          Report.percent(run.meanF1(), runs.get(0).meanF1()));
    }
    out.printf(Locale.ROOT, "%nF1: of all the documents that match, as a mean over topics.%n");
  }

  /** Prints the share of the unanswered topics for which each method finds something. */
  public void falseHits(List<FalseHits.Result> results) {
    out.println();
    out.printf(Locale.ROOT, ROW, "Unanswered topics", "one word", "of", "mm=100%", "of");
    for (FalseHits.Result result : results) {
      int oneWord = result.oneWord().topics().size();
      int anyLength = result.anyLength().topics().size();
      out.printf(
          Locale.ROOT,
          ROW,
          "false hits: " + result.oneWord().name(),
          Report.percent(withHits(result.oneWord()).count(), oneWord),
          oneWord,
          Report.percent(withHits(result.anyLength()).count(), anyLength),
          anyLength);
    }
    out.printf(
        Locale.ROOT,
        "%nfalse hits: the share of topics that get hits, of those that find nothing in the"
            + " documents' language.%n");
  }

  /** Prints the topics with the most false hits by each measure, with their translations. */
  public void worst(FalseHits.Result result, int count) throws IOException, SolrServerException {
    worst(result.oneWord(), "as one word", count);
    worst(result.anyLength(), "with mm=100%", count);
  }

  private void worst(Run run, String measure, int count) throws IOException, SolrServerException {
    List<Integer> mostHits =
        withHits(run)
            .boxed()
            .sorted(Comparator.comparingInt(i -> -run.rankings().get(i).size()))
            .limit(count)
            .toList();
    for (int i : mostHits) {
      Topic topic = run.topics().get(i);
      out.printf(
          Locale.ROOT,
          "%n%s: false hits %s: %d%n  %s%n  %s%n  %s%n",
          topic.id(),
          measure,
          run.rankings().get(i).size(),
          topic.monolingual(),
          topic.text(),
          experiment.translation(topic));
    }
  }

  /** The positions of the topics that find something. */
  private static IntStream withHits(Run run) {
    return IntStream.range(0, run.topics().size()).filter(i -> !run.rankings().get(i).isEmpty());
  }
}
