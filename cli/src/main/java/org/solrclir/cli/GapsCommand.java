package org.solrclir.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.cli.internal.ClirCollection;
import org.solrclir.cli.internal.gaps.GapFinder;
import org.solrclir.cli.internal.gaps.GapRanking;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.internal.formats.QueryFiles;
import org.solrclir.lexicon.LexiconRow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the words of users' queries that most need a dictionary row. */
@Command(name = "gaps", description = "List the words of a query log that need a dictionary row.")
final class GapsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "LOG",
      arity = "1..*",
      description = "Solr's log, an NCSA request log, or a list or table of queries. May be *.gz.")
  private List<Path> logs;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "The most words to list (default: ${DEFAULT-VALUE}).")
  private int top = 1000;

  @Option(
      names = "--queries",
      paramLabel = "N",
      description = "Ask only for the N commonest queries (default: ${DEFAULT-VALUE}).")
  private int limit = 20_000;

  @Mixin private IndexOptions index;
  @Mixin private LexiconOption terms;
  @Mixin private RequestOptions options;

  @Override
  public Integer call() throws IOException, SolrServerException {
    Usage usage = new Usage(spec);
    usage.checkRange("--top", 1, 1_000_000);
    usage.checkRange("--queries", 1, QueryFiles.MAX_QUERIES);
    SolrParams params = options.params();
    // A missing index is reported before a long log is read.
    index.docs();
    List<LexiconRow> rows = terms.rows();
    if (!rows.isEmpty() && index.solr().collection().isPresent()) {
      throw usage.mistake("--lexicon needs --docs; a Solr collection uses its own dictionary");
    }
    QueryFiles files = QueryFiles.read(logs);
    PrintWriter err = spec.commandLine().getErr();
    files.warnings().forEach(warning -> err.println("clir: " + warning));
    try (ClirCollection collection = index.open()) {
      if (collection instanceof EmbeddedCollection embedded) {
        embedded.addLexicon(rows);
      }
      GapFinder finder = new GapFinder(collection, params, index.language().other());
      GapRanking ranking = GapRanking.of(files.queries(), limit, finder, err);
      ranking.table(top).write(spec.commandLine().getOut());
      spec.commandLine().getOut().flush();
      ranking.summarise(err);
    }
    return 0;
  }
}
