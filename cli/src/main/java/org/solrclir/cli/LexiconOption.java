package org.solrclir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.text.InputException;
import picocli.CommandLine.Option;

/** The option by which a command is given the user's own terms. */
final class LexiconOption {
  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "A lexicon file of your own terms. May be repeated.")
  private List<Path> files = List.of();

  /** The rows of all the files, in order. */
  List<LexiconRow> rows() throws IOException {
    List<LexiconRow> rows = new ArrayList<>();
    for (Path file : files) {
      if (!rows.addAll(LexiconFile.read(file))) {
        throw new InputException(file.toString(), "no row of chinese<TAB>english");
      }
    }
    return rows;
  }
}
