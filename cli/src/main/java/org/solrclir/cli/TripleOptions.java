package org.solrclir.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.cli.internal.server.Switch;
import org.solrclir.internal.triples.TripleTable;
import org.solrclir.model.Language;
import picocli.CommandLine.Option;

/** The options by which a command prepares its collection for the triple strategy. */
final class TripleOptions {
  static final String DESCRIPTION =
      "Count the documents' dependency triples, for the triple strategy. Slows indexing.";

  @Option(names = "--triples", description = DESCRIPTION)
  private boolean counted;

  @Option(
      names = "--query-triples",
      paramLabel = "FILE",
      description =
          "The query language's triples, from the triples command (default: WordNet's for English).")
  private Path table;

  /** Counts triples even if the user did not ask for it. */
  void count() {
    counted = true;
  }

  /** A temporary collection. It mines nothing, so that results rest on the lexicon alone. */
  EmbeddedCollection open(Language language) throws IOException {
    if (table != null) {
      // Read here first, so that an error names the file.
      try (InputStream in = Files.newInputStream(table)) {
        TripleTable.read(in, table.toString());
      }
    }
    return new EmbeddedCollection(
        null, language, counted ? Set.of(Switch.TRIPLES) : Set.of(), table);
  }
}
