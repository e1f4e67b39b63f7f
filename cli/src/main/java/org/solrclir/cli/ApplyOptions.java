package org.solrclir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.solr.client.solrj.SolrServerException;
import org.solrclir.cli.internal.apply.LayerUpdate;
import org.solrclir.cli.internal.apply.RemoteLayers;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Origin;
import org.solrclir.text.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options by which {@code adapt} previews its rows, and loads them into a collection. */
final class ApplyOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Mixin private PreviewOptions preview;

  @Option(names = "--apply", description = "Load the rows into the adapted layer of --solr.")
  private boolean apply;

  @Option(
      names = "--replace",
      description =
          "Keep none of the layer's earlier rows (default: keep those of other sources and terms).")
  private boolean replace;

  @Option(
      names = "--apply-backup",
      paramLabel = "FILE",
      description = "A new file for the layer's earlier rows (default: a temporary one).")
  private Path backup;

  /** Finds the mistakes and faults that can be found before the rows are made. */
  void check(IndexOptions index) throws IOException {
    Usage usage = new Usage(command);
    usage.checkRefinementsOf("--apply");
    Optional<RemoteLayers> layers = layers(index);
    if (apply && layers.isEmpty()) {
      throw usage.mistake("--apply needs --solr");
    }
    if (replace && !isWanted()) {
      throw usage.mistake("--replace needs --apply or --preview");
    }
    if (backup != null) {
      checkBackup();
    }
    if (isWanted() && layers.isPresent()) {
      layers.get().checkReadable();
    }
    preview.check(index);
  }

  private void checkBackup() throws InputException {
    if (Files.exists(backup)) {
      throw new InputException(backup.toString(), "exists already; name a new file for the backup");
    }
    if (!Files.isDirectory(backup.toAbsolutePath().getParent())) {
      throw new InputException(backup.toString(), "no such folder");
    }
  }

  private boolean isWanted() {
    return apply || preview.isWanted();
  }

  private static Optional<RemoteLayers> layers(IndexOptions index) {
    return index.solr().collection().map(RemoteLayers::new);
  }

  /** Previews the rows and then applies them, as far as each was asked for. */
  void carryOut(List<LexiconRow> rows, IndexOptions index) throws IOException, SolrServerException {
    if (!isWanted()) {
      return;
    }
    // The rows are safe in their file, whatever happens next.
    command.commandLine().getOut().flush();
    if (rows.isEmpty()) {
      err().println("There are no rows, so nothing is previewed or applied.");
      return;
    }
    Optional<RemoteLayers> layers = layers(index);
    if (preview.isWanted()) {
      LayerUpdate update =
          layers.isPresent()
              ? update(rows, layers.get())
              : LayerUpdate.of(rows, List.of(), List.of(), replace);
      preview.show(update, index);
    }
    if (apply) {
      // The layers are read again, since a preview may take minutes.
      apply(update(rows, layers.orElseThrow()), layers.orElseThrow());
    }
  }

  private LayerUpdate update(List<LexiconRow> rows, RemoteLayers layers) throws IOException {
    return LayerUpdate.of(rows, layers.rows(Origin.ADAPTED), layers.rows(Origin.USER), replace);
  }

  private void apply(LayerUpdate update, RemoteLayers layers) throws IOException {
    if (!update.changesRows()) {
      err().println("The adapted layer stays as it is: " + update.describe() + ".");
      return;
    }
    String undo = undoCommand(update.before().rows());
    try {
      layers.replaceAdapted(update.after().rows());
    } catch (IOException e) {
      err().println("The adapted layer may be unchanged or partly loaded. To restore it: " + undo);
      throw e;
    }
    err().println("Applied to the adapted layer: " + update.describe() + ".");
    err().println("To review: curl " + quoted(route() + "&format=tsv"));
    err().println("To undo: " + undo);
  }

  /** Saves the layer's rows, if it has any, and gives the command that restores it. */
  private String undoCommand(List<LexiconRow> held) throws IOException {
    if (held.isEmpty()) {
      return "curl -H 'Content-Type: text/plain' -d '' " + quoted(route() + "&action=clear");
    }
    Path file =
        backup == null ? Files.createTempFile("clir-adapted-", ".tsv") : Files.createFile(backup);
    try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
      LexiconFile.write(held, out);
    }
    return "clir adapt --solr "
        + quoted(url())
        + " --rows "
        + quoted(file.toAbsolutePath().toString())
        + " --apply --replace";
  }

  private String url() {
    return command.findOption("--solr").<String>getValue().replaceFirst("/+$", "");
  }

  private String route() {
    return url() + RemoteLayers.ROUTE + "?layer=adapted";
  }

  /** One word of a shell's command. */
  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  private PrintWriter err() {
    return command.commandLine().getErr();
  }
}
