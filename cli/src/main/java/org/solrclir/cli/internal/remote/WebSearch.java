package org.solrclir.cli.internal.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.solrclir.internal.formats.Doc;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.solr.internal.remote.Answer;
import org.solrclir.solr.internal.remote.JsonServer;

/**
 * The summaries that a SearXNG server finds for a term, which stand in for the papers' web search.
 * As in the papers, it asks for Chinese pages, and never fetches the pages themselves.
 */
public final class WebSearch {
  private static final int MAX_MEGABYTES = 4;
  private static final int TOO_MANY_REQUESTS = 429;
  private static final int MAX_RETRIES = 3;
  private static final Duration MAX_WAIT = Duration.ofMinutes(2);

  /** The limiter is there to keep programs out, so this one does not pose as a browser. */
  private static final String LIMITER =
      "SearXNG's limiter refuses programs: on a server of your own, turn server.limiter off,"
          + " or list this machine under pass_ip in limiter.toml";

  private final JsonServer server;
  private final Map<String, String> silentEngines = new TreeMap<>();
  private final List<String> languages;
  private final int pages;
  private final Duration pause;
  private long nextRequest = System.nanoTime();

  /**
   * A client of the server at {@code url}.
   *
   * @param languages such as {@code zh-TW}, which also gives the results their region
   * @param pages the most for one term in one language
   * @param pause the least time between an answer and the next request
   */
  public WebSearch(
      String url, List<String> languages, int pages, Duration pause, Duration timeout) {
    this.server = new JsonServer(url, Map.of(), timeout, MAX_MEGABYTES);
    this.languages = languages;
    this.pages = pages;
    this.pause = pause;
  }

  /** Hands over each result once for each language, with its address as its id. */
  void search(String term, DocSource.Visitor visitor) throws IOException {
    if (term.codePoints().noneMatch(Character::isLetterOrDigit)) {
      return;
    }
    for (String language : languages) {
      Set<String> seen = new HashSet<>();
      // Engines that cannot page repeat themselves, so a page with nothing new is the last.
      for (int page = 1, before = -1; page <= pages && seen.size() > before; page++) {
        before = seen.size();
        for (JsonNode result : results(term, language, page)) {
          String url = result.path("url").asText("");
          // Some kinds of result have no address.
          if (seen.add(url.isEmpty() ? result.path("content").asText("") : url)) {
            visitor.visit(
                new Doc(
                    url,
                    result.path("title").asText(""),
                    result.path("content").asText(""),
                    Doc.region(language)));
          }
        }
      }
    }
  }

  private JsonNode results(String term, String language, int page) throws IOException {
    Answer answer =
        ask(
            Map.of(
                "q",
                phrase(term),
                "language",
                language,
                "pageno",
                Integer.toString(page),
                "format",
                "json"));
    if (answer.status() == 403) {
      throw server.fault(
          "HTTP 403; the server must list json under search.formats in its settings.yml");
    }
    if (answer.status() / 100 == 3) {
      throw server.fault(
          "HTTP "
              + answer.status()
              + "; no redirect is followed, so check the address. "
              + LIMITER);
    }
    if (answer.json().path("error").isTextual()) {
      throw server.fault("HTTP " + answer.status() + ": " + answer.json().path("error").asText());
    }
    JsonNode results = answer.json().path("results");
    if (answer.status() != 200 || !results.isArray()) {
      throw server.fault("HTTP " + answer.status() + ", and no SearXNG results");
    }
    // Even when all its engines fail, SearXNG answers 200. Each is a pair of its name and the
    // cause.
    for (JsonNode engine : answer.json().path("unresponsive_engines")) {
      silentEngines.putIfAbsent(engine.path(0).asText(), engine.path(1).asText());
    }
    return results;
  }

  /** The engines that have failed so far, each with its first cause. */
  List<String> silentEngines() {
    return silentEngines.entrySet().stream()
        .map(e -> e.getKey() + " (" + e.getValue() + ")")
        .toList();
  }

  /** SearXNG takes a word that starts with one of these signs for an engine, language or limit. */
  private static String phrase(String term) {
    return '"' + term.replace('"', ' ').replaceAll("(?U)(^|\\s)[!:<]+", " ").strip() + '"';
  }

  private Answer ask(Map<String, String> params) throws IOException {
    for (int retries = 0; ; retries++) {
      Retries.pause(Duration.ofNanos(nextRequest - System.nanoTime()));
      Answer answer = server.get("/search", params);
      if (answer.status() != TOO_MANY_REQUESTS) {
        nextRequest = System.nanoTime() + pause.toNanos();
        return answer;
      }
      Duration wait = answer.retryAfter(pause.multipliedBy(4L << retries));
      if (retries == MAX_RETRIES || wait.compareTo(MAX_WAIT) > 0) {
        throw server.fault(
            "HTTP 429, too many requests; try later, or raise --searxng-pause. " + LIMITER);
      }
      nextRequest = System.nanoTime() + Math.max(wait.toNanos(), pause.toNanos());
    }
  }
}
