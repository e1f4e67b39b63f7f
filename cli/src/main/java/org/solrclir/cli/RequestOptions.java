package org.solrclir.cli;

import java.util.List;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.solrclir.model.Region;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that a command passes on to the plugin with each request. */
final class RequestOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--region",
      paramLabel = "CN|TW|HK",
      description = "Prefer this region's words, as clir.region does (default: guessed).")
  private Region region;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "A request parameter, such as clir.without=names. May be repeated.")
  private List<String> pairs = List.of();

  ModifiableSolrParams params() {
    ModifiableSolrParams params = new ModifiableSolrParams();
    if (region != null) {
      params.add("clir.region", region.name());
    }
    for (String pair : pairs) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank()) {
        throw new Usage(command).mistake("--param takes NAME=VALUE, not '" + pair + "'");
      }
      params.add(parts[0], parts[1]);
    }
    return params;
  }
}
