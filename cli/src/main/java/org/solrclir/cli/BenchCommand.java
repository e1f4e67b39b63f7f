package org.solrclir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.SolrServerException;
import org.solrclir.cli.internal.bench.LatencyBenchmark;
import org.solrclir.cli.internal.bench.Soak;
import org.solrclir.cli.internal.bench.Workload;
import org.solrclir.cli.internal.server.DemoServer;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.cli.internal.server.SolrHome;
import org.solrclir.cli.internal.server.Switch;
import org.solrclir.model.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Measures the plugin's speed on a large index, beside edismax's. */
@Command(
    name = "bench",
    description = "Time translated queries against untranslated ones, or run another benchmark.",
    subcommands = {BenchMiningCommand.class, BenchResultsCommand.class})
final class BenchCommand implements Callable<Integer> {
  private static final int MAX_DOCUMENTS = 100_000_000;

  @Spec private CommandSpec spec;

  @Option(
      names = "--doc-count",
      paramLabel = "N",
      defaultValue = "1000000",
      description = "Documents in the index (default: ${DEFAULT-VALUE}).")
  private int documents;

  @Option(
      names = "--collection",
      paramLabel = "DIR",
      description =
          "Take topics and sentences from a test collection as well as from WordNet. May be repeated.")
  private List<Path> collections = List.of();

  @Option(
      names = "--topic-count",
      paramLabel = "N",
      defaultValue = "200",
      description =
          "The most topics from each source in each comparison (default: ${DEFAULT-VALUE}).")
  private int topics;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      description = "Keep the indexes here between runs (default: a temporary folder).")
  private Path home;

  @Option(
      names = "--soak",
      paramLabel = "SECONDS",
      description =
          "Instead of timing, run 16 clients for so long, while the index and the dictionary change.")
  private Integer soakSeconds;

  @Option(
      names = "--lang",
      paramLabel = "en|zh",
      description = "The documents' language (default: en).")
  private Language language = Language.ENGLISH;

  @Option(
      names = "--shards",
      paramLabel = "N",
      description = "Time a SolrCloud of so many shards, over HTTP (default: one embedded core).")
  private int shards = 1;

  @Override
  public Integer call() throws Exception {
    Usage usage = new Usage(spec);
    usage.checkRange("--doc-count", 10, MAX_DOCUMENTS);
    usage.checkRange("--shards", 1, 16);
    usage.checkRange("--topic-count", 1, 1_000_000);
    usage.checkRange("--soak", 1, Duration.ofDays(7).toSeconds());
    Workload workload = Workload.of(collections, topics * LatencyBenchmark.PARTS, language);
    if (shards > 1) {
      try (DemoServer cluster = new DemoServer(0)) {
        // The cores of a cluster take their switches from the system's properties.
        for (Switch part : Switch.values()) {
          System.setProperty(part.property(), Boolean.toString(switches().contains(part)));
        }
        cluster.start(new SolrHome(folder(workload, documents), language, shards));
        fill(cluster.client(), workload, documents);
        return run(cluster.client(), workload);
      }
    }
    try (EmbeddedCollection large = open(workload, documents)) {
      int status = run(large.solr(), workload);
      if (soakSeconds == null) {
        try (EmbeddedCollection small = open(workload, documents / 10)) {
          latency(large.solr(), workload).compareTranslation(small.solr());
        }
      }
      return status;
    }
  }

  private int run(SolrClient solr, Workload workload) throws Exception {
    if (soakSeconds == null) {
      latency(solr, workload).run();
      return 0;
    }
    Soak soak = new Soak(solr, workload, documents);
    return soak.run(
            Duration.ofSeconds(soakSeconds),
            spec.commandLine().getOut(),
            spec.commandLine().getErr())
        ? 0
        : 1;
  }

  private LatencyBenchmark latency(SolrClient solr, Workload workload) {
    return new LatencyBenchmark(solr, workload, documents, spec.commandLine().getOut());
  }

  /** A cached result would time nothing. */
  private Set<Switch> switches() {
    return soakSeconds == null
        ? Set.of(Switch.WARM_UP)
        : Set.of(Switch.WARM_UP, Switch.RESULT_CACHES);
  }

  /** A home may hold several indexes, so each is named for all that its documents depend on. */
  private Path folder(Workload workload, int size) {
    String sources = String.join("-", workload.topics().keySet());
    return home == null
        ? null
        : home.resolve(language.code() + '-' + size + "-in-" + shards + '-' + sources);
  }

  private void fill(SolrClient solr, Workload workload, int size)
      throws IOException, SolrServerException {
    if (solr.query(new SolrQuery("*:*")).getResults().getNumFound() < size) {
      workload.index(solr, 0, size, spec.commandLine().getErr());
    }
  }

  private EmbeddedCollection open(Workload workload, int size)
      throws IOException, SolrServerException {
    EmbeddedCollection collection =
        new EmbeddedCollection(folder(workload, size), language, switches(), null);
    try {
      fill(collection.solr(), workload, size);
      return collection;
    } catch (IOException | SolrServerException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(collection);
      throw e;
    }
  }
}
