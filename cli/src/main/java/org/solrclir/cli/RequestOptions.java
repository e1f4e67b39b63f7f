package org.solrclir.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.text.InputException;
import picocli.CommandLine.Option;

/** The options by which a command passes parameters and lexicon files on to the plugin. */
final class RequestOptions {
  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "A request parameter, such as clir.region=TW. May be repeated.")
  private List<String> pairs = List.of();

  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "A lexicon file to load as the user's dictionary. May be repeated.")
  private List<Path> lexicons = List.of();

  void loadLexicons(EmbeddedCollection collection) throws IOException, SolrServerException {
    for (Path file : lexicons) {
      collection.addLexicon(readLexicon(file));
    }
  }

  /** The rows of a file that {@code --lexicon} names. */
  static List<LexiconRow> readLexicon(Path file) throws IOException {
    try (BufferedReader text = CompiledLexicon.bundled().decoder().open(file)) {
      List<LexiconRow> rows = LexiconFile.read(text, file.toString());
      if (rows.isEmpty()) {
        throw new InputException(file.toString(), "no row of chinese<TAB>english");
      }
      return rows;
    }
  }

  ModifiableSolrParams params() {
    ModifiableSolrParams params = new ModifiableSolrParams();
    for (String pair : pairs) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2) {
        throw new IllegalArgumentException("--param takes NAME=VALUE, not '" + pair + "'");
      }
      params.add(parts[0], parts[1]);
    }
    return params;
  }
}
