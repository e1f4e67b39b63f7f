package org.solrclir.cli.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.StringJoiner;

/** The {@code clir} section of a response: a query's translation. */
public record ClirSection(JsonNode json) {
  /** The section on one line, such as {@code 银行 [bank 0.93, banking 0.07] IBM}. */
  public String describe() {
    StringJoiner line = new StringJoiner("  ");
    for (JsonNode segment : json.path("segments")) {
      StringJoiner candidates = new StringJoiner(", ", " [", "]").setEmptyValue("");
      for (JsonNode candidate : segment.path("candidates")) {
        if (!candidate.path("text").equals(segment.path("text"))) {
          candidates.add(
              String.format(
                  Locale.ROOT,
                  "%s %.2f",
                  candidate.path("text").asText(),
                  candidate.path("weight").asDouble()));
        }
      }
      line.add(segment.path("text").asText() + candidates);
    }
    return line.toString();
  }
}
