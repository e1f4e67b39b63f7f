package org.solrclir.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.SolrServerException;
import org.solrclir.cli.internal.bench.LatencyBenchmark;
import org.solrclir.cli.internal.bench.Soak;
import org.solrclir.cli.internal.bench.Workload;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.cli.internal.server.Indexer;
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
      description = "The most topics to take from each source (default: ${DEFAULT-VALUE}).")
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

  @Override
  public Integer call() throws Exception {
    Usage usage = new Usage(spec);
    usage.checkRange("--doc-count", 10, MAX_DOCUMENTS);
    usage.checkRange("--topic-count", 1, 1_000_000);
    usage.checkRange("--soak", 1, Duration.ofDays(7).toSeconds());
    Workload workload = Workload.of(collections, topics, language);
    PrintWriter out = spec.commandLine().getOut();
    try (EmbeddedCollection large = open(workload, documents)) {
      if (soakSeconds != null) {
        return new Soak(large.solr(), workload, documents)
                .run(Duration.ofSeconds(soakSeconds), out, spec.commandLine().getErr())
            ? 0
            : 1;
      }
      try (EmbeddedCollection small = open(workload, documents / 10)) {
        new LatencyBenchmark(large.solr(), workload, documents, out).run(small.solr());
      }
    }
    return 0;
  }

  private EmbeddedCollection open(Workload workload, int size)
      throws IOException, SolrServerException {
    // A home may hold several indexes, so each is named for all that its documents depend on.
    String name = language.code() + '-' + size + '-' + String.join("-", workload.topics().keySet());
    // A cached result would time nothing.
    Set<Switch> on = soakSeconds == null ? Set.of() : Set.of(Switch.RESULT_CACHES);
    EmbeddedCollection collection =
        new EmbeddedCollection(home == null ? null : home.resolve(name), language, on, null);
    try {
      if (collection.solr().query(new SolrQuery("*:*")).getResults().getNumFound() < size) {
        new Indexer(workload.docs().range(0, size))
            .index(collection.solr(), spec.commandLine().getErr());
      }
      return collection;
    } catch (IOException | SolrServerException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(collection);
      throw e;
    }
  }
}
