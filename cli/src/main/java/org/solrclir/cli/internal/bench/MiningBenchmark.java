package org.solrclir.cli.internal.bench;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.MapSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.cli.internal.Progress;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.cli.internal.server.Switch;
import org.solrclir.internal.formats.Doc;
import org.solrclir.model.Language;

/**
 * Times indexing with mining off and on, alternately, so that a change in the machine's load
 * affects both. Each run starts with a new core, and ends when the documents are committed and the
 * mined rows are listed.
 */
public final class MiningBenchmark {
  private static final int WARMING_RUNS = 2;
  private static final int BATCH = 1000;

  private static final List<ToDoubleFunction<Run>> TIMES =
      List.of(Run::indexing, Run::withCommit, Run::threadCpu, Run::processCpu);

  private final List<SolrInputDocument> documents;
  private final Language language;

  /**
   * One run's times, in milliseconds.
   *
   * @param indexing until the last document is acknowledged
   * @param withCommit until the commit, which waits for mining, and a listing have returned
   * @param threadCpu of the indexing thread, the commit included
   * @param processCpu of all threads, so that background work counts
   */
  private record Run(
      double indexing, double withCommit, double threadCpu, double processCpu, long rows) {}

  /** A benchmark of these documents, in the configset for a language. */
  public MiningBenchmark(List<Doc> docs, Language language) {
    this.documents =
        docs.stream()
            .map(d -> new SolrInputDocument("id", d.id(), "title", d.title(), "text", d.text()))
            .toList();
    this.language = language;
  }

  /** Warms up, makes this many runs with mining off and as many with it on, and prints medians. */
  public void run(int runs, PrintWriter out, PrintWriter err) throws Exception {
    Progress progress = new Progress(err, "Runs", 2 * (WARMING_RUNS + runs));
    List<Run> off = new ArrayList<>();
    List<Run> on = new ArrayList<>();
    for (int round = 0; round < WARMING_RUNS + runs; round++) {
      // They take turns to go first, since the second finds more of the code compiled.
      for (boolean mining : List.of(round % 2 == 1, round % 2 == 0)) {
        Run run = index(mining ? Set.of(Switch.MINING) : Set.of());
        if (round >= WARMING_RUNS) {
          (mining ? on : off).add(run);
        }
        progress.advance(1);
      }
    }
    out.printf(
        Locale.ROOT,
        "%-32s%13s%13s%13s%13s%14s%22s%n",
        String.format(Locale.ROOT, "%,d documents, %d runs, ms", documents.size(), runs),
        "indexing",
        "with commit",
        "thread CPU",
        "process CPU",
        "rows learned",
        "range with commit");
    print("mining off", off, out);
    print("mining on", on, out);
    out.printf(Locale.ROOT, "%-32s", "cost");
    for (ToDoubleFunction<Run> time : TIMES) {
      out.printf(Locale.ROOT, "%+12.1f%%", 100 * (median(on, time) / median(off, time) - 1));
    }
    out.println();
  }

  private Run index(Set<Switch> switches) throws Exception {
    try (EmbeddedCollection collection = new EmbeddedCollection(null, language, switches, null)) {
      SolrClient solr = collection.solr();
      // Keeps the core's one-time loading, and the last run's garbage, out of the times.
      minedRows(solr);
      System.gc();
      long process = processCpu();
      long thread = threadCpu();
      long start = System.nanoTime();
      for (int from = 0; from < documents.size(); from += BATCH) {
        solr.add(documents.subList(from, Math.min(documents.size(), from + BATCH)));
      }
      long indexed = System.nanoTime();
      solr.commit();
      long rows = minedRows(solr);
      return new Run(
          (indexed - start) / 1e6,
          (System.nanoTime() - start) / 1e6,
          (threadCpu() - thread) / 1e6,
          (processCpu() - process) / 1e6,
          rows);
    }
  }

  private static long minedRows(SolrClient solr) throws Exception {
    SolrParams listing =
        new MapSolrParams(Map.of("qt", "/clir/lexicon", "layer", "mined", "rows", "0"));
    return ((Number) solr.query(listing).getResponse().get("numFound")).longValue();
  }

  private static long threadCpu() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static long processCpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
  }

  private static DescriptiveStatistics statistics(List<Run> runs, ToDoubleFunction<Run> time) {
    return new DescriptiveStatistics(runs.stream().mapToDouble(time).toArray());
  }

  private static double median(List<Run> runs, ToDoubleFunction<Run> time) {
    return statistics(runs, time).getPercentile(50);
  }

  private static void print(String name, List<Run> runs, PrintWriter out) {
    out.printf(Locale.ROOT, "%-32s", name);
    TIMES.forEach(time -> out.printf(Locale.ROOT, "%13.0f", median(runs, time)));
    DescriptiveStatistics total = statistics(runs, Run::withCommit);
    // The fewest rows, so that a commit that stopped waiting for mining shows.
    double rows = statistics(runs, Run::rows).getMin();
    out.printf(Locale.ROOT, "%14.0f%12.0f to %6.0f%n", rows, total.getMin(), total.getMax());
  }
}
