package org.solrclir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.mining.TermList;
import org.solrclir.mining.TermMiner;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the pairs that a mixed text explains. */
@Command(
    name = "mine",
    description = "Print a lexicon file mined from Chinese text with English terms in it.")
final class MineCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.CommandSpec spec;

  @Mixin private TextSources sources;

  @Option(
      names = "--terms",
      paramLabel = "FILE",
      description = "Look only for these terms, one a line (default: every pair).")
  private Path termsFile;

  @Override
  public Integer call() throws IOException {
    Lexicon lexicon = Lexicon.bundled();
    List<String> terms =
        termsFile == null ? List.of() : TermList.read(termsFile, lexicon.compiled().decoder());
    TermMiner miner = terms.isEmpty() ? new TermMiner(lexicon) : new TermMiner(lexicon, terms);
    sources.open(terms).forEach(doc -> miner.read(doc.content(), doc.region()));
    LexiconFile.write(miner.rows(), spec.commandLine().getOut());
    if (miner.forgotten() > 0) {
      spec.commandLine()
          .getErr()
          .println(
              "clir: "
                  + miner.forgotten()
                  + " rare terms were dropped for lack of room; mine the text in parts to keep them");
    }
    return 0;
  }
}
