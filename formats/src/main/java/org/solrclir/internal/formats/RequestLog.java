package org.solrclir.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds users' searches in the lines of {@code solr.log} and of an NCSA request log, such as
 * Jetty's. Solr escapes only spaces, control characters and {@code %&+=} in its log, so both kinds
 * decode as a URL's query does.
 */
final class RequestLog {
  private static final Pattern SOLR =
      Pattern.compile("(?<!\\S)path=(\\S++) params=\\{(\\S*)\\} (?:\\S++ ){0,8}?status=");
  private static final Pattern NCSA =
      Pattern.compile("\"(?:GET|POST) ([^\\s?]++)\\??(\\S*+) HTTP/[\\d.]+\"");
  private static final Pattern LOGGED =
      Pattern.compile("\\d\\d:\\d\\d:\\d\\d\\S{0,12} +(INFO|WARN|ERROR|DEBUG) ");
  private static final Pattern NO_SEARCH =
      Pattern.compile(
          "^null$|/admin/|/update(/|$)|/(suggest|terms|spell)$|/clir/(translate|lexicon|ui)");

  private RequestLog() {}

  /** Whether only a log would have this line. */
  static boolean isLogLine(String line) {
    return Stream.of(SOLR, NCSA, LOGGED).anyMatch(kind -> kind.matcher(line).find());
  }

  /** What the user typed, if the line is of the first page of a search. */
  static Optional<String> query(String line) {
    Matcher request = SOLR.matcher(line);
    if (!request.find() && !request.usePattern(NCSA).find(0)) {
      return Optional.empty();
    }
    // A slow request is logged a second time.
    if (NO_SEARCH.matcher(request.group(1)).find() || line.contains(" slow: ")) {
      return Optional.empty();
    }
    Map<String, String> params = params(request.group(2));
    boolean internal =
        "true".equals(params.get("isShard"))
            || params.containsKey("shards.purpose")
            || params.getOrDefault("event", "").endsWith("Searcher");
    boolean laterPage =
        !params.getOrDefault("start", "").matches("0*")
            || !params.getOrDefault("cursorMark", "*").equals("*");
    return internal || laterPage ? Optional.empty() : new MainQuery(params).text();
  }

  /** The first value of each parameter, as Solr takes it. */
  private static Map<String, String> params(String encoded) {
    Map<String, String> params = new HashMap<>();
    try {
      for (String pair : encoded.split("&")) {
        String[] parts = pair.split("=", 2);
        params.putIfAbsent(parts[0], parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8));
      }
    } catch (IllegalArgumentException e) {
      // Solr refused this address too, so it was no search.
      return Map.of();
    }
    return params;
  }
}
