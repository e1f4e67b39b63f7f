package org.solrclir.cli;

import java.io.IOException;
import java.io.LineNumberReader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.cli.internal.server.ClirSection;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.cli.internal.server.Indexer;
import org.solrclir.internal.formats.DocFiles;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Translates queries through the plugin. */
@Command(name = "translate", description = "Translate a query, or each line of standard input.")
final class TranslateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--docs",
      paramLabel = "FILE_OR_FOLDER",
      description = "Weigh the translations by these documents (default: by the lexicon alone).")
  private Path docs;

  @Option(names = "--json", description = "Print one clir section a line.")
  private boolean json;

  @Option(
      names = "--lang",
      paramLabel = "en|zh",
      description = "The documents' language (default: what most are in, or en).")
  private Language language;

  @Mixin private LexiconOption terms;
  @Mixin private RequestOptions options;

  @Mixin private TripleOptions triples;

  @Parameters(
      paramLabel = "TEXT",
      description = "The query (default: each line of standard input).")
  private List<String> words = List.of();

  @Override
  public Integer call() throws IOException, SolrServerException {
    SolrParams params = options.params();
    List<LexiconRow> rows = terms.rows();
    Indexer indexer = docs == null ? null : Indexer.of(docs);
    if (language == null) {
      language = docs == null ? Language.ENGLISH : new DocFiles(docs).language();
    }
    try (EmbeddedCollection collection = triples.open(language)) {
      collection.addLexicon(rows);
      if (indexer != null) {
        indexer.index(collection.solr(), spec.commandLine().getErr());
      }
      if (!words.isEmpty()) {
        print(collection.translate(String.join(" ", words), params));
        return 0;
      }
      String source = "standard input";
      LineNumberReader in =
          new LineNumberReader(CompiledLexicon.bundled().decoder().openLive(System.in, source));
      for (String line; (line = in.readLine()) != null; ) {
        try {
          print(collection.translate(line, params));
        } catch (SolrException e) {
          throw new InputException(source, in.getLineNumber(), e.getMessage());
        }
      }
    }
    return 0;
  }

  private void print(ClirSection section) {
    spec.commandLine().getOut().println(json ? section.json() : section.describe());
  }
}
