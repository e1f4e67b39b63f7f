package org.solrclir.solr.internal.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Set;
import java.util.stream.Stream;

/** A server's answer, whose JSON is missing if the body is something else. */
public record Answer(int status, JsonNode json, String retryAfter) {
  private static final Set<Integer> PASSING = Set.of(408, 409, 429, 500, 502, 503, 504, 529);

  /** How long the server asks us to wait, in seconds or until a date. */
  public Duration retryAfter(Duration byDefault) {
    if (retryAfter.matches("\\d{1,18}")) {
      return Duration.ofSeconds(Long.parseLong(retryAfter));
    }
    try {
      Instant then =
          ZonedDateTime.parse(retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant();
      return then.isAfter(Instant.now()) ? Duration.between(Instant.now(), then) : Duration.ZERO;
    } catch (DateTimeParseException e) {
      return byDefault;
    }
  }

  /** Whether another try may succeed. OpenAI's spent quota is a 429 too, but no wait helps it. */
  boolean isPassing() {
    return PASSING.contains(status) && !json.toString().contains("insufficient_quota");
  }

  /** Servers put the message in {@code error.message}, {@code error} or {@code message}. */
  String describe(ApiKey key) {
    return "HTTP "
        + status
        + Stream.of("/error/message", "/error", "/message")
            .map(json::at)
            .filter(JsonNode::isTextual)
            .findFirst()
            .map(message -> ": " + key.printable(message.asText()))
            .orElse("")
        + (status / 100 == 3 ? "; no redirect is followed, so check the address" : "");
  }
}
