package org.solrclir.cli.internal.bench;

import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.solr.common.params.MapSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.cli.internal.Progress;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.cli.internal.server.Indexer;
import org.solrclir.cli.internal.server.Switch;
import org.solrclir.internal.collections.Timings;
import org.solrclir.model.Language;

/**
 * Times indexing with mining off and on, in turns, so that both meet the same machine. Each run
 * starts with a new core, and ends when the documents are committed and the mined rows are counted.
 */
public final class MiningBenchmark {
  private static final int WARMING_RUNS = 2;

  private final Indexer indexer;
  private final Language language;

  /** The runs with mining off, or those with it on. */
  private static final class Side {
    final Set<Switch> switches;
    final Timings elapsed = new Timings();
    final DescriptiveStatistics cpu = new DescriptiveStatistics();
    long rows;

    Side(Switch... switches) {
      this.switches = Set.of(switches);
    }
  }

  /** A benchmark of these documents, in the configset for a language. */
  public MiningBenchmark(Indexer indexer, Language language) {
    this.indexer = indexer;
    this.language = language;
  }

  /** Warms up, makes so many runs of each side, and prints their medians. */
  public void run(int runs, PrintWriter out, PrintWriter err) throws Exception {
    Progress progress = new Progress(err, "Runs", 2 * (WARMING_RUNS + runs));
    alternate(WARMING_RUNS, progress);
    List<Side> sides = alternate(runs, progress);
    Side off = sides.get(0);
    Side on = sides.get(1);
    out.printf(
        Locale.ROOT,
        "%-32s%10s%10s%10s%10s%14s%n",
        String.format(Locale.ROOT, "%,d documents, %d runs, ms", indexer.count(), runs),
        "median",
        "fastest",
        "slowest",
        "CPU",
        "rows learned");
    print("mining off", off, out);
    print("mining on", on, out);
    out.printf(
        Locale.ROOT,
        "%-32s%+9.1f%%%n",
        "cost",
        100 * (on.elapsed.percentile(50) / off.elapsed.percentile(50) - 1));
  }

  private List<Side> alternate(int runs, Progress progress) throws Exception {
    List<Side> sides = List.of(new Side(), new Side(Switch.MINING));
    for (int run = 0; run < runs; run++) {
      // They take turns to go first, since the second finds more of the code compiled.
      for (int side : List.of(run % 2, 1 - run % 2)) {
        index(sides.get(side));
        progress.advance(1);
      }
    }
    return sides;
  }

  private void index(Side side) throws Exception {
    try (EmbeddedCollection collection =
        new EmbeddedCollection(null, language, side.switches, null)) {
      // What a new core loads only once, and the last run's garbage, are no cost of indexing.
      minedRows(collection);
      System.gc();
      Duration before = cpuTime();
      side.elapsed.time(
          () -> {
            indexer.index(collection.solr(), new PrintWriter(Writer.nullWriter()));
            side.rows = minedRows(collection);
            return null;
          });
      side.cpu.addValue(cpuTime().minus(before).toMillis());
    }
  }

  private static long minedRows(EmbeddedCollection collection) throws Exception {
    SolrParams listing =
        new MapSolrParams(Map.of("qt", "/clir/lexicon", "layer", "mined", "rows", "0"));
    return ((Number) collection.solr().query(listing).getResponse().get("numFound")).longValue();
  }

  /** Of all threads, so that work in the background counts. */
  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }

  private static void print(String name, Side side, PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "%-32s%10.0f%10.0f%10.0f%10.0f%14d%n",
        name,
        side.elapsed.percentile(50),
        side.elapsed.fastest(),
        side.elapsed.percentile(100),
        side.cpu.getPercentile(50),
        side.rows);
  }
}
