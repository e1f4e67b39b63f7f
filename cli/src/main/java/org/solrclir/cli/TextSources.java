package org.solrclir.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.solrclir.cli.internal.remote.SolrDocs;
import org.solrclir.internal.formats.Doc;
import org.solrclir.internal.formats.DocFiles;
import org.solrclir.internal.formats.DocSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments by which a command is told where to find the text that it reads. */
final class TextSources {
  static final String FORMATS =
      "Documents in a JSON, CSV, TSV, text or HTML file, or in a folder of such files";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(paramLabel = "FILE_OR_FOLDER", arity = "0..*", description = FORMATS + ".")
  private List<Path> files = List.of();

  @Option(
      names = "--solr",
      paramLabel = "URL",
      description = {
        "A Solr collection to read. Credentials come from "
            + SolrDocs.BASIC_AUTH
            + " (user:password) or "
            + SolrDocs.TOKEN
            + "."
      })
  private String solr;

  @Option(
      names = "--solr-field",
      paramLabel = "FIELD",
      split = ",",
      description = "The stored fields to read (default: all that hold text).")
  private List<String> solrFields = List.of();

  @Option(
      names = "--solr-query",
      paramLabel = "QUERY",
      description = "The documents to read (default: ${DEFAULT-VALUE}).")
  private String solrQuery = "*:*";

  @Option(
      names = "--solr-key",
      paramLabel = "FIELD",
      description = "The unique key (default: ${DEFAULT-VALUE}).")
  private String solrKey = "id";

  @Option(
      names = "--solr-rows",
      paramLabel = "N",
      description = "Documents to a request (default: ${DEFAULT-VALUE}).")
  private int solrRows = 500;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long a server may take to answer (default: ${DEFAULT-VALUE}).")
  private int timeoutSeconds = 30;

  /** The sources, each of which may be read any number of times. None is read yet. */
  List<DocSource> list() throws IOException {
    Usage usage = new Usage(command);
    usage.checkRefinementsOf("--solr");
    usage.checkRange("--solr-rows", 1, 10_000);
    usage.checkRange("--timeout", 1, 3600);
    List<DocSource> sources = new ArrayList<>();
    for (Path file : files) {
      // A mistyped name should not wait for a long search.
      if (!Files.exists(file)) {
        throw new NoSuchFileException(file.toString());
      }
      DocSource docs = DocFiles.unchecked(file);
      sources.add(files.size() == 1 ? docs : named(file, docs));
    }
    if (solr != null) {
      SolrDocs.Selection selection =
          new SolrDocs.Selection(solrQuery, solrKey, solrFields, solrRows);
      sources.add(usage.parsed(() -> new SolrDocs(solr, selection, timeout(), System.getenv())));
    }
    return sources;
  }

  Duration timeout() {
    return Duration.ofSeconds(timeoutSeconds);
  }

  /** Two files may use the same ids, so with several an id says where it is from. */
  private static DocSource named(Path file, DocSource docs) {
    String name = String.valueOf(file.getFileName());
    return visitor ->
        docs.forEach(
            doc -> {
              String id = doc.id().startsWith(name) ? doc.id() : name + ":" + doc.id();
              visitor.visit(new Doc(id, doc.title(), doc.text(), doc.region()));
            });
  }
}
