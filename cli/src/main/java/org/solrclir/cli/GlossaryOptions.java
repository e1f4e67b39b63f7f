package org.solrclir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.solrclir.internal.formats.glossary.GlossaryReader;
import org.solrclir.internal.formats.glossary.OnError;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.text.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How a command reads the user's glossaries. */
final class GlossaryOptions {
  @Spec private CommandSpec spec;

  @Option(
      names = "--on-error",
      paramLabel = "fail|skip",
      description = "Whether a glossary's bad row stops the command (the default) or is left out.")
  private String onError = "fail";

  /** The rows of all the files, in order. Warnings and skipped rows go to standard error. */
  List<LexiconRow> read(List<Path> files) throws IOException {
    GlossaryReader glossaries = new GlossaryReader(OnError.of(onError));
    try {
      for (Path file : files) {
        int before = glossaries.rows().size();
        glossaries.read(file);
        if (glossaries.rows().size() == before) {
          throw new InputException(file.toString(), "no row of chinese<TAB>english");
        }
      }
    } finally {
      glossaries.report().lines().forEach(spec.commandLine().getErr()::println);
    }
    return glossaries.rows();
  }
}
