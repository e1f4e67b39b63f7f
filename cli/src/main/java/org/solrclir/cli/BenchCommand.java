package org.solrclir.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.SolrServerException;
import org.solrclir.model.Language;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the plugin's speed on a large index, beside edismax's. */
@Command(name = "bench", description = "Time translated queries against untranslated ones.")
final class BenchCommand implements Callable<Integer> {
  private static final int MAX_DOCUMENTS = 100_000_000;

  @CommandLine.Spec private CommandLine.Model.CommandSpec spec;

  @Option(
      names = "--documents",
      paramLabel = "N",
      defaultValue = "1000000",
      description = "The size of the index (default: ${DEFAULT-VALUE}).")
  private int documents;

  @Option(
      names = "--collection",
      paramLabel = "DIR",
      description = "Take topics and sentences from a test collection too. May be repeated.")
  private List<Path> collections = List.of();

  @Option(
      names = "--topics",
      paramLabel = "N",
      defaultValue = "200",
      description = "The most topics to take from each source (default: ${DEFAULT-VALUE}).")
  private int topics;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      description = "Keep the indexes here, for later runs with the same documents.")
  private Path home;

  @Option(
      names = "--soak",
      paramLabel = "SECONDS",
      description =
          "Instead of timing, run 16 clients for so long, while the index and the dictionary change.")
  private int soakSeconds;

  @Option(
      names = "--lang",
      paramLabel = "en|zh",
      defaultValue = "en",
      description = "The documents' language (default: ${DEFAULT-VALUE}).")
  private Language language;

  @Override
  public Integer call() throws Exception {
    if (documents < 10 || documents > MAX_DOCUMENTS || topics < 1 || soakSeconds < 0) {
      throw new CommandLine.ParameterException(
          spec.commandLine(),
          "--documents must be from 10 to "
              + MAX_DOCUMENTS
              + ", --topics 1 or more, and --soak 0 or more");
    }
    Workload workload = Workload.of(collections, topics, language);
    PrintWriter out = spec.commandLine().getOut();
    // The configset reads this. A cached result would time nothing.
    System.setProperty("clir.resultCaches", Boolean.toString(soakSeconds > 0));
    try (EmbeddedCollection large = open(workload, documents)) {
      if (soakSeconds > 0) {
        return new Soak(large.solr(), workload, documents).run(Duration.ofSeconds(soakSeconds), out)
            ? 0
            : 1;
      }
      try (EmbeddedCollection small = open(workload, documents / 10)) {
        new LatencyBenchmark(large.solr(), workload, documents, out).run(small.solr());
      }
    } finally {
      System.clearProperty("clir.resultCaches");
    }
    return 0;
  }

  private EmbeddedCollection open(Workload workload, int size)
      throws IOException, SolrServerException {
    EmbeddedCollection collection =
        new EmbeddedCollection(
            home == null ? null : home.resolve(Integer.toString(size)), language);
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
