package org.solrclir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.apache.solr.client.solrj.SolrServerException;
import org.solrclir.cli.internal.ClirCollection;
import org.solrclir.cli.internal.apply.LayerUpdate;
import org.solrclir.cli.internal.apply.Preview;
import org.solrclir.cli.internal.remote.RemoteCollection;
import org.solrclir.internal.formats.QueryFiles;
import org.solrclir.text.InputException;
import org.solrclir.translate.Translator;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options by which {@code adapt} shows what its rows would change for some queries. */
final class PreviewOptions {
  private static final int MAX_QUERIES = 1000;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Mixin private RequestOptions request;

  @Option(
      names = "--preview",
      paramLabel = "QUERIES",
      description =
          "Show which translations and top hits the rows would change. The file has up to "
              + MAX_QUERIES
              + " queries: a list, a table or Solr's log.")
  private Path file;

  @Option(
      names = "--preview-out",
      paramLabel = "FILE",
      description = "Where the preview goes (default: standard error).")
  private Path report;

  private List<String> queries;

  boolean isWanted() {
    return file != null;
  }

  /** Reads the queries, and tries the first on a Solr collection. */
  void check(IndexOptions index) throws IOException {
    Usage usage = new Usage(command);
    usage.checkRefinementsOf("--preview");
    boolean hasParams = request.params().size() > 0;
    if (!isWanted()) {
      if (hasParams) {
        throw usage.mistake("--param and --region need --preview");
      }
      return;
    }
    queries =
        checked(
            QueryFiles.read(List.of(file)).queries().stream().map(QueryFiles.Query::text).toList());
    if (report != null && !Files.isDirectory(report.toAbsolutePath().getParent())) {
      throw new InputException(report.toString(), "no such folder");
    }
    if (report != null && Files.exists(report) && Files.isSameFile(report, file)) {
      throw usage.mistake("--preview-out would overwrite the queries");
    }
    // This refuses a command that names no index, or two.
    index.docs();
    Optional<RemoteCollection> remote = index.solr().collection();
    if (remote.isPresent()) {
      preview(remote.get(), index).check(queries.get(0));
    }
  }

  private List<String> checked(Collection<String> listed) throws InputException {
    List<String> distinct = listed.stream().distinct().toList();
    if (distinct.isEmpty() || distinct.size() > MAX_QUERIES) {
      throw new InputException(
          file.toString(),
          "a preview takes from 1 to " + MAX_QUERIES + " queries, not " + distinct.size());
    }
    try {
      distinct.forEach(Translator::checkLength);
    } catch (IllegalArgumentException e) {
      throw new InputException(file.toString(), e.getMessage());
    }
    return distinct;
  }

  private Preview preview(ClirCollection collection, IndexOptions index) {
    return new Preview(collection, index.solr().selection().key(), request.params());
  }

  /** Prints the preview of an update. */
  void show(LayerUpdate update, IndexOptions index) throws IOException, SolrServerException {
    PrintWriter err = command.commandLine().getErr();
    try (ClirCollection collection = index.open()) {
      err.println("Previewing these rows in the adapted layer: " + update.describe() + ".");
      Preview preview = preview(collection, index);
      if (report == null) {
        preview.print(queries, update.after().rows(), err);
        return;
      }
      try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(report, UTF_8))) {
        err.println(preview.print(queries, update.after().rows(), out));
        if (out.checkError()) {
          throw new InputException(report.toString(), "cannot be written");
        }
      }
    }
  }
}
