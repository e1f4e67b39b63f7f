package org.solrclir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.logging.LogManager;
import org.apache.solr.client.solrj.SolrServerException;
import org.solrclir.model.Language;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code clir} command. */
@Command(
    name = "clir",
    description = "Cross-language search for Solr.",
    subcommands = {
      DemoCommand.class,
      TranslateCommand.class,
      PageCommand.class,
      MineCommand.class,
      EvalCommand.class,
      LearnCommand.class,
      TriplesCommand.class,
      BenchCommand.class,
      EvalNamesCommand.class
    })
final class Clir {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  private boolean help;

  private Clir() {}

  /**
   * Runs the command, and exits with 0, or with 1 after a fault, or 2 after a mistake in its use.
   */
  public static void main(String[] args) {
    // Jersey, inside Solr, warns on standard error of optional parts that it lacks.
    LogManager.getLogManager().reset();
    System.exit(
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    int status =
        new CommandLine(new Clir())
            .registerConverter(Language.class, Language::of)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler(
                (mistake, arguments) -> {
                  CommandLine command = mistake.getCommandLine();
                  err.println("clir: " + mistake.getMessage());
                  command.usage(err);
                  return 2;
                })
            .setExecutionExceptionHandler(
                (fault, command, parsed) -> {
                  err.println("clir: " + describe(fault));
                  return 1;
                })
            .execute(args);
    out.flush();
    err.flush();
    return status;
  }

  private static String describe(Throwable fault) {
    if ((fault instanceof UncheckedIOException || fault instanceof SolrServerException)
        && fault.getCause() != null) {
      return describe(fault.getCause());
    }
    if (fault instanceof FileSystemException file && file.getReason() == null) {
      return file.getFile()
          + (fault instanceof NoSuchFileException
              ? ": no such file"
              : fault instanceof FileAlreadyExistsException
                  ? ": is not a folder"
                  : ": cannot be used");
    }
    return Objects.requireNonNullElse(fault.getMessage(), fault.toString())
        .lines()
        .findFirst()
        .orElse("");
  }
}
