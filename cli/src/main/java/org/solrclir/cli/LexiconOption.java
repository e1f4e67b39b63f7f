package org.solrclir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.solrclir.lexicon.LexiconRow;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The option by which a command is given the user's own terms. */
final class LexiconOption {
  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "A glossary of your own terms. May be repeated.")
  private List<Path> files = List.of();

  @Mixin private GlossaryOptions glossaries;

  /** The rows of all the files, in order. */
  List<LexiconRow> rows() throws IOException {
    return glossaries.read(files);
  }
}
