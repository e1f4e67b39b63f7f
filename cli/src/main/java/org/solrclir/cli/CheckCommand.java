package org.solrclir.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.solrclir.cli.internal.check.Checkup;
import org.solrclir.cli.internal.check.Report;
import org.solrclir.cli.internal.remote.RemoteCollection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Checks the plugin's installation in a running Solr, and registers it if asked. */
@Command(
    name = "check",
    description = "Check the plugin's installation in a Solr, and say how to fix what is wrong.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private SolrAddress solr;

  @Option(
      names = "--qf",
      paramLabel = "FIELDS",
      description = "The fields to check, as in 'title^2 body' (default: the qf or df of /select).")
  private String qf = "";

  @Option(
      names = "--register",
      description = "Add what is missing, through the Config API. Without it, nothing is changed.")
  private boolean register;

  @Override
  public Integer call() throws IOException {
    Usage usage = new Usage(spec);
    Report report = new Report(spec.commandLine().getOut());
    try (RemoteCollection collection =
        solr.collection(usage)
            .orElseThrow(() -> usage.mistake("name a core or collection with --solr"))) {
      new Checkup(solr::connect, qf.strip(), register, report).run(collection);
    }
    return report.hasErrors() ? 1 : 0;
  }
}
