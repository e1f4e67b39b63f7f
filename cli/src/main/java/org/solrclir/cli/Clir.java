package org.solrclir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.function.Function;
import java.util.logging.LogManager;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.SolrException;
import org.solrclir.cli.internal.server.ErrorPage;
import org.solrclir.document.GistTranslator.WordChoice;
import org.solrclir.internal.collections.Metric;
import org.solrclir.internal.model.Codes;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The {@code clir} command. */
@Command(
    name = "clir",
    description = "Cross-language search for Solr.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Clir.Version.class,
    footer = "%nResults go to standard output, and progress and errors to standard error.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Success",
      "1:A fault in a file, a server or the work",
      "2:A mistake in the command line"
    },
    subcommands = {
      DemoCommand.class,
      CheckCommand.class,
      TranslateCommand.class,
      PageCommand.class,
      TermsCommand.class,
      AdaptCommand.class,
      GapsCommand.class,
      CopyCommand.class,
      MineCommand.class,
      LearnCommand.class,
      TriplesCommand.class,
      EvalCommand.class,
      EvalNamesCommand.class,
      FitCommand.class,
      BenchCommand.class
    })
final class Clir {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  private boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  private boolean version;

  private Clir() {}

  /** Reads the version from the manifest of the command's jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String number = Clir.class.getPackage().getImplementationVersion();
      return new String[] {"Solr CLIR " + Objects.requireNonNullElse(number, "(not packaged)")};
    }
  }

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
    int status;
    try {
      status = parser().setOut(out).setErr(err).execute(args);
      if (out.checkError() && status == 0) {
        status = fail(err, "standard output is closed or full");
      }
    } catch (OutOfMemoryError e) {
      status = fail(err, "out of memory; allow more, as with CLIR_JAVA_OPTS=-Xmx8g");
    }
    err.flush();
    return status;
  }

  static CommandLine parser() {
    Region[] regions = {Region.CN, Region.TW, Region.HK};
    return new CommandLine(new Clir())
        .registerConverter(Language.class, refusing(Language::of))
        .registerConverter(Strategy.class, refusing(Strategies::named))
        .registerConverter(Region.class, codes("region", regions, Region::name))
        .registerConverter(Metric.class, codes("metric", Metric.values(), Metric::label))
        .registerConverter(Page.Format.class, codes("format", Page.Format.values(), Codes::of))
        .registerConverter(WordChoice.class, codes("method", WordChoice.values(), Codes::of))
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(32)
        .setParameterExceptionHandler((mistake, arguments) -> explain(mistake))
        .setExecutionExceptionHandler(
            (fault, command, parsed) -> fail(command.getErr(), describe(fault)));
  }

  private static <T> ITypeConverter<T> codes(String kind, T[] values, Function<T, String> codeOf) {
    return refusing(code -> Codes.find(kind, code, values, codeOf));
  }

  /** Picocli would wrap any other exception's message in the names of Java classes. */
  private static <T> ITypeConverter<T> refusing(Function<String, T> parser) {
    return value -> {
      try {
        return parser.apply(value);
      } catch (IllegalArgumentException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    };
  }

  private static int explain(CommandLine.ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("clir: " + mistake.getMessage());
    if (command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return CommandLine.ExitCode.USAGE;
  }

  private static int fail(PrintWriter err, String cause) {
    err.println("clir: " + cause);
    return CommandLine.ExitCode.SOFTWARE;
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
    String message =
        fault instanceof SolrException solr ? ErrorPage.describe(solr) : fault.getMessage();
    return Objects.requireNonNullElse(message, fault.toString()).lines().findFirst().orElse("");
  }
}
