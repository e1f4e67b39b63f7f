package org.solrclir.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.cli.internal.eval.MateMatching;
import org.solrclir.cli.internal.eval.NameList;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Scores the search for names, through the plugin. */
@Command(name = "eval-names", description = "Search for a sample of names by their Chinese forms.")
final class EvalNamesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "Rows of a name in Chinese and in Latin letters.")
  private Path file;

  @Option(
      names = "--name-count",
      paramLabel = "N",
      description = "The most names to take, at random (default: ${DEFAULT-VALUE}).")
  private int size = 1534;

  @Option(names = "--seed", paramLabel = "N", description = "Which sample to take (default: 0).")
  private long seed;

  @Option(
      names = "--worst",
      paramLabel = "N",
      description = "Show the N names that rank lowest (default: 0).")
  private int worst;

  @Mixin private LexiconOption terms;
  @Mixin private RequestOptions options;

  @Override
  public Integer call() throws IOException, SolrServerException {
    Usage usage = new Usage(spec);
    usage.checkRange("--name-count", 1, 1_000_000);
    usage.checkRange("--worst", 0, 1_000_000);
    SolrParams params = options.params();
    List<LexiconRow> rows = terms.rows();
    NameList names = NameList.read(file);
    PrintWriter err = spec.commandLine().getErr();
    if (names.passedOver() > 0) {
      err.println(
          "clir: rows passed over for lack of a name in Chinese and as one Latin word: "
              + names.passedOver());
    }
    try (EmbeddedCollection collection = new EmbeddedCollection(Language.ENGLISH)) {
      collection.addLexicon(rows);
      MateMatching matching =
          new MateMatching(names.sample(size, seed), collection.solr(), params, err);
      matching.table(spec.commandLine().getOut());
      matching.worst(worst, spec.commandLine().getOut());
    }
    return 0;
  }
}
