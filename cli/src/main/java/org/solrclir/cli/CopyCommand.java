package org.solrclir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.solrclir.cli.internal.backup.BackupFile;
import org.solrclir.cli.internal.backup.CollectionDictionary;
import org.solrclir.cli.internal.backup.DictionaryPlace;
import org.solrclir.cli.internal.remote.RemoteCollection;
import org.solrclir.model.Origin;
import org.solrclir.solr.internal.dictionary.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Copies a live dictionary between collections and backup files. */
@Command(
    name = "copy",
    description = "Copy a live dictionary between collections and backup files.",
    footer =
        "%nCredentials come from "
            + RemoteCollection.BASIC_AUTH
            + " (user:password) or "
            + RemoteCollection.TOKEN
            + ", and go to both collections.")
final class CopyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--from",
      required = true,
      paramLabel = "URL|FILE",
      description = "The collection or the backup file to read.")
  private String from;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "URL|FILE",
      description = "The collection or the backup file to write.")
  private String to;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      split = ",",
      description = "Copy only these of user, adapted and mined (default: all).")
  private List<String> layerNames = List.of();

  @Option(
      names = "--replace",
      description = "Drop the collection's rows that the source lacks, or overwrite the file.")
  private boolean replace;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long a server may take to answer (default: ${DEFAULT-VALUE}).")
  private int timeoutSeconds = 300;

  @Override
  public Integer call() throws IOException {
    Usage usage = new Usage(spec);
    usage.checkRange("--timeout", 1, 3600);
    List<Origin> layers = usage.parsed(() -> layerNames.stream().map(Backup::layerNamed).toList());
    try (DictionaryPlace source = usage.parsed(() -> place(from));
        DictionaryPlace target = usage.parsed(() -> place(to))) {
      target.write(source.read(layers), replace).forEach(spec.commandLine().getOut()::println);
    }
    return 0;
  }

  private DictionaryPlace place(String name) {
    // A file is never meant by HOST:8983/solr/NAME, so that is refused as a malformed address.
    if (name.contains("://") || name.matches("[^/]+:\\d+/.*")) {
      Duration timeout = Duration.ofSeconds(timeoutSeconds);
      return new CollectionDictionary(
          new RemoteCollection(name, timeout, System.getenv(), Backup.MAX_MEGABYTES));
    }
    return new BackupFile(Path.of(name));
  }
}
