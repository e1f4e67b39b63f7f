package org.solrclir.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.solrclir.internal.syntax.TripleTable;
import picocli.CommandLine.Option;

/** The options by which a command prepares its collection for the triple strategy. */
final class TripleOptions {
  /** The configsets' switch for the update processor. */
  static final String PROPERTY = "clir.triples";

  static final String DESCRIPTION =
      "Count the documents' dependency triples, for clir.strategy=triple. Slows indexing.";

  private static final String TABLE = "query-triples.bin";

  private static final String OVERLAY =
      """
      {"queryParser": {"clir": {
        "name": "clir", "class": "org.solrclir.solr.ClirQParserPlugin", "triples": "%s"}}}
      """
          .replace("%s", TABLE);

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

  /** Adds the core to a new home, with these options' properties after the others. */
  void addCore(SolrHome home, String properties) throws IOException {
    home.addCore(properties, PROPERTY + '=' + counted);
    if (table != null) {
      // Read here first, so that an error names the file.
      try (InputStream in = Files.newInputStream(table)) {
        TripleTable.read(in, table.toString());
      }
      Path conf = home.path().resolve(SolrHome.COLLECTION).resolve("conf");
      Files.copy(table, conf.resolve(TABLE));
      Files.writeString(conf.resolve("configoverlay.json"), OVERLAY);
    }
  }
}
