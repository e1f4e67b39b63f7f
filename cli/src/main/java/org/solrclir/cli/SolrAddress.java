package org.solrclir.cli;

import java.time.Duration;
import java.util.Optional;
import org.solrclir.cli.internal.remote.RemoteCollection;
import picocli.CommandLine.Option;

/** The options that say where a Solr collection is, and how long to wait for it. */
final class SolrAddress {
  @Option(
      names = "--solr",
      paramLabel = "URL",
      description = {
        "A Solr core or collection. Credentials come from "
            + RemoteCollection.BASIC_AUTH
            + " (user:password) or "
            + RemoteCollection.TOKEN
            + "."
      })
  private String solr;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long a server may take to answer (default: ${DEFAULT-VALUE}).")
  private int timeoutSeconds = 30;

  /** The collection, if one is named. */
  Optional<RemoteCollection> collection(Usage usage) {
    usage.checkRange("--timeout", 1, 3600);
    return Optional.ofNullable(solr).map(url -> usage.parsed(() -> connect(url)));
  }

  RemoteCollection connect(String url) {
    return new RemoteCollection(url, timeout(), System.getenv());
  }

  Duration timeout() {
    return Duration.ofSeconds(timeoutSeconds);
  }
}
