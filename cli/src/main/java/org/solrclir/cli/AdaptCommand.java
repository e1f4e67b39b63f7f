package org.solrclir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.solr.client.solrj.SolrServerException;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints a lexicon file for the user's index. */
@Command(name = "adapt", description = "Print a lexicon file for your index, and apply it.")
final class AdaptCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private IndexOptions index;
  @Mixin private TranslatedOptions translated;
  @Mixin private ApplyOptions apply;

  @Option(
      names = "--rows",
      paramLabel = "FILE",
      description = "Take the rows of this file too, such as an earlier run's. May be repeated.")
  private List<Path> files = List.of();

  @Override
  public Integer call() throws IOException, SolrServerException {
    apply.check(index);
    List<LexiconRow> rows = new ArrayList<>(translated.rows(index));
    for (Path file : files) {
      rows.addAll(LexiconFile.read(file));
    }
    LexiconFile.write(rows, spec.commandLine().getOut());
    apply.carryOut(rows, index);
    return 0;
  }
}
