package org.solrclir.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.solrclir.cli.internal.remote.SearchResults;
import org.solrclir.cli.internal.remote.WebSearch;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options by which {@code mine} searches the web for its terms. */
final class SearchOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--searxng",
      paramLabel = "URL",
      description = "Search a SearXNG server for each of the terms, and read its summaries.")
  private String url;

  @Option(
      names = "--searxng-lang",
      paramLabel = "CODE",
      split = ",",
      description = "The languages of the pages to find (default: zh-CN,zh-TW).")
  private List<String> languages = List.of("zh-CN", "zh-TW");

  @Option(
      names = "--searxng-pages",
      paramLabel = "N",
      description =
          "The most pages of results for a term in a language (default: ${DEFAULT-VALUE}).")
  private int pages = 3;

  @Option(
      names = "--searxng-pause",
      paramLabel = "SECONDS",
      description = "The pause between requests (default: ${DEFAULT-VALUE}).")
  private double pauseSeconds = 2;

  /** Searches for the terms, if a server is named. */
  Optional<SearchResults> search(List<String> terms, Duration timeout) throws IOException {
    Usage usage = new Usage(command);
    usage.checkRefinementsOf("--searxng");
    usage.checkRange("--searxng-pages", 1, 50);
    usage.checkRange("--searxng-pause", 0, 600);
    if (url == null) {
      return Optional.empty();
    }
    if (terms.isEmpty()) {
      throw usage.mistake("--searxng needs --terms to search for");
    }
    Duration pause = Duration.ofMillis(Math.round(1000 * pauseSeconds));
    WebSearch web = usage.parsed(() -> new WebSearch(url, languages, pages, pause, timeout));
    return Optional.of(new SearchResults(web, terms, command.commandLine().getErr()));
  }
}
