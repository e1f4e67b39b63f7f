package org.solrclir.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.client.solrj.SolrQuery;
import org.solrclir.cli.internal.server.DemoServer;
import org.solrclir.cli.internal.server.Indexer;
import org.solrclir.cli.internal.server.SolrHome;
import org.solrclir.cli.internal.server.Switch;
import org.solrclir.internal.collections.WordNet;
import org.solrclir.model.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Starts a Solr with the plugin and some documents. */
@Command(name = "demo", description = "Start a Solr with the collection 'demo', until stopped.")
final class DemoCommand implements Callable<Integer> {
  private static final int MAX_SHARDS = 16;

  @Spec private CommandSpec spec;

  @Option(
      names = "--port",
      paramLabel = "N",
      defaultValue = "8983",
      description = "The port on 127.0.0.1; 0 takes any free one (default: ${DEFAULT-VALUE}).")
  private int port;

  @Option(
      names = "--docs",
      paramLabel = "FILE_OR_FOLDER",
      description = TextSources.FORMATS + " (default: those in --home, or WordNet).")
  private Path docs;

  @Option(
      names = "--lang",
      paramLabel = "en|zh",
      description = "The documents' language (default: as in --home, or en).")
  private Language language;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      description = "Keep the data here between runs (default: a temporary folder).")
  private Path home;

  @Option(
      names = "--shards",
      paramLabel = "N",
      description = "Above 1, start SolrCloud with so many shards (default: as in --home, or 1).")
  private Integer shards;

  @Option(names = "--triples", description = TripleOptions.DESCRIPTION)
  private boolean triples;

  @Override
  public Integer call() throws Exception {
    Usage usage = new Usage(spec);
    usage.checkRange("--shards", 1, MAX_SHARDS);
    usage.checkRange("--port", 0, 65535);
    if (triples) {
      System.setProperty(Switch.TRIPLES.property(), "true");
    }
    PrintWriter err = spec.commandLine().getErr();
    try (DemoServer server = new DemoServer(port)) {
      Indexer indexer = docs == null ? null : Indexer.of(docs);
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> IOUtils.closeWhileHandlingException(server)));
      SolrHome solrHome = new SolrHome(home, language, shards);
      language = solrHome.language();
      err.println("Starting Solr");
      server.start(solrHome);
      if (indexer == null && server.client().query(new SolrQuery("*:*")).getResults().isEmpty()) {
        indexer = new Indexer(WordNet.in(language));
      }
      if (indexer != null) {
        indexer.index(server.client(), err);
      }
      spec.commandLine().getOut().println("Ready: " + server.url());
      err.println("Open:  " + server.url() + "/clir/ui");
      err.println(
          "Try:   curl -G "
              + server.url()
              + "/select -d defType=clir --data-urlencode q="
              + (language == Language.CHINESE ? "bank" : "奇异值分解"));
      server.join();
    }
    return 0;
  }
}
