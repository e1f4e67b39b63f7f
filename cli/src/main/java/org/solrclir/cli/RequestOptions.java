package org.solrclir.cli;

import java.util.List;
import org.apache.solr.common.params.ModifiableSolrParams;
import picocli.CommandLine.Option;

/** The option by which a command passes parameters on to the plugin. */
final class RequestOptions {
  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "A request parameter, such as clir.region=TW. May be repeated.")
  private List<String> pairs = List.of();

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
