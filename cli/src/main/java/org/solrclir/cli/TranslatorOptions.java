package org.solrclir.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;
import org.solrclir.cli.internal.remote.PageTranslations;
import org.solrclir.cli.internal.remote.Retries;
import org.solrclir.document.TextTranslator;
import org.solrclir.solr.internal.remote.ApiKey;
import org.solrclir.solr.internal.remote.ChatTranslator;
import org.solrclir.solr.internal.remote.LibreTranslate;
import org.solrclir.solr.internal.remote.TranslationServer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options by which {@code page} has a server translate. */
final class TranslatorOptions {
  private static final String LIBRETRANSLATE_KEY = "CLIR_LIBRETRANSLATE_KEY";
  private static final int MAX_RETRIES = 2;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--libretranslate",
      paramLabel = "URL",
      description =
          "Have a LibreTranslate server translate, such as http://localhost:5000. A key comes from "
              + LIBRETRANSLATE_KEY
              + ".")
  private String libreTranslate;

  @Mixin private ChatOptions chat;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long the server may take for a request (default: ${DEFAULT-VALUE}).")
  private int timeoutSeconds = 120;

  /** Finds the mistakes in these options, before any work. */
  void check() {
    Usage usage = new Usage(command);
    chat.check(usage);
    usage.checkRange("--timeout", 1, 3600);
    if (libreTranslate != null && chat.isGiven()) {
      throw usage.mistake("name --libretranslate or --llm, not both");
    }
    if (!isGiven() && command.commandLine().getParseResult().hasMatchedOption("--timeout")) {
      throw usage.mistake("--timeout needs --libretranslate or --llm");
    }
  }

  private boolean isGiven() {
    return libreTranslate != null || chat.isGiven();
  }

  /**
   * The translator for one page: the server's, with the gist for what it fails on.
   *
   * @param dryRun translates the page with the translator that it is given, and prints nothing
   */
  TextTranslator translator(TextTranslator gist, Consumer<TextTranslator> dryRun)
      throws IOException {
    if (!isGiven()) {
      return gist;
    }
    PrintWriter err = command.commandLine().getErr();
    PageTranslations page = new PageTranslations();
    try (TranslationServer server = new Usage(command).parsed(this::server)) {
      dryRun.accept(page.collector());
      page.fetch(server, new Retries(MAX_RETRIES, err::println), err::println);
    }
    return page.translator(gist);
  }

  private TranslationServer server() {
    Duration timeout = Duration.ofSeconds(timeoutSeconds);
    return chat.isGiven()
        ? new ChatTranslator(chat.server(timeout))
        : new LibreTranslate(
            libreTranslate, ApiKey.in(LIBRETRANSLATE_KEY, System.getenv()), timeout);
  }
}
