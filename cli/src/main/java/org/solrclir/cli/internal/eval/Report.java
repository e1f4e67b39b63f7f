package org.solrclir.cli.internal.eval;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.solr.client.solrj.SolrServerException;
import org.solrclir.internal.collections.Metric;
import org.solrclir.internal.collections.Run;
import org.solrclir.internal.collections.TestCollection;

/** Prints how runs compare with the monolingual one. */
public record Report(PrintWriter out, Metric metric, Run baseline) {

  public void table(List<Run> runs) {
    out.printf(Locale.ROOT, "%-26s", baseline.topics().size() + " topics");
    Arrays.stream(Metric.values()).forEach(one -> out.printf(Locale.ROOT, "%9s", one.label()));
    out.printf(Locale.ROOT, "%9s%9s%9s%9s%n", "share", "odd", "even", "p");
    for (Run run : runs) {
      out.printf(Locale.ROOT, "%-26s", run.name());
      Arrays.stream(Metric.values())
          .forEach(one -> out.printf(Locale.ROOT, "%9.4f", run.mean(one)));
      out.printf(
          Locale.ROOT,
          "%9s%9s%9s%9.3f%n",
          share(run, baseline),
          share(run.half(0), baseline.half(0)),
          share(run.half(1), baseline.half(1)),
          run.significance(baseline, metric));
    }
    out.printf(
        Locale.ROOT,
        "%nshare: of the first row's %s, on all topics and on the odd and even ones. p: paired"
            + " t-test against that row.%n",
        metric.label());
  }

  private String share(Run run, Run whole) {
    return percent(run.mean(metric), whole.mean(metric));
  }

  /** A share in percent, or a dash if the whole is nothing. */
  static String percent(double part, double whole) {
    return whole == 0 ? "-" : String.format(Locale.ROOT, "%.1f%%", 100 * part / whole);
  }

  /** Prints the topics on which a run falls furthest behind, with their translations. */
  public void worst(Run run, int count, Experiment experiment)
      throws IOException, SolrServerException {
    double[] scores = run.scores(metric);
    double[] wanted = baseline.scores(metric);
    List<Integer> losses =
        IntStream.range(0, scores.length)
            .filter(i -> scores[i] < wanted[i])
            .boxed()
            .sorted(Comparator.comparingDouble(i -> scores[i] - wanted[i]))
            .limit(count)
            .toList();
    for (int i : losses) {
      TestCollection.Topic topic = run.topics().get(i);
      out.printf(
          Locale.ROOT,
          "%n%s: %s %.3f, against %.3f%n  %s%n  %s%n  %s%n",
          topic.id(),
          metric.label(),
          scores[i],
          wanted[i],
          topic.monolingual(),
          topic.text(),
          experiment.translation(topic));
    }
  }
}
