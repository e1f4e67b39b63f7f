package org.solrclir.cli;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.solrclir.cli.internal.remote.RemoteCollection;
import org.solrclir.cli.internal.remote.SolrDocs;
import org.solrclir.internal.formats.DocSource;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options by which a command is told of a Solr collection to read. */
final class SolrOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Mixin private SolrAddress address;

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

  /** The collection, if one is named. */
  Optional<RemoteCollection> collection() {
    Usage usage = new Usage(command);
    usage.checkRefinementsOf("--solr");
    usage.checkRange("--solr-rows", 1, 10_000);
    return address.collection(usage);
  }

  /** Which of the collection's documents and fields to read. */
  SolrDocs.Selection selection() {
    return new SolrDocs.Selection(solrQuery, solrKey, solrFields, solrRows);
  }

  /** The documents of the collection, if one is named. None is read yet. */
  Optional<DocSource> docs() {
    return collection().map(collection -> new SolrDocs(collection, selection()));
  }

  Duration timeout() {
    return address.timeout();
  }
}
