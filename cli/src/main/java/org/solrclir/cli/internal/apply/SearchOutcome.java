package org.solrclir.cli.internal.apply;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.solrclir.cli.internal.server.ClirSection;

/**
 * What a preview compares of a search's response.
 *
 * @param section missing if the handler hides it
 * @param ids those of the top hits, best first
 * @param labels each of those hits' id and the beginning of its other fields
 */
record SearchOutcome(JsonNode section, long found, List<String> ids, List<String> labels) {
  private static final int MAX_LABEL = 80;

  /** Reads a response, whose documents have their ids in the field {@code key}. */
  static SearchOutcome of(JsonNode response, String key) throws IOException {
    if (!response.at("/response/docs").isArray()) {
      throw new IOException("the response has no list of hits");
    }
    if (response.at("/responseHeader/partialResults").asBoolean()) {
      throw new IOException("the results are partial, so they cannot be compared");
    }
    List<String> ids = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (JsonNode doc : response.at("/response/docs")) {
      if (!doc.has(key)) {
        throw new IOException("a hit has no '" + key + "'; name the unique key with --solr-key");
      }
      ids.add(doc.get(key).asText());
      labels.add(label(doc, key));
    }
    return new SearchOutcome(
        response.path("clir"), response.at("/response/numFound").asLong(), ids, labels);
  }

  private static String label(JsonNode doc, String key) {
    StringJoiner fields = new StringJoiner("  ");
    doc.fieldNames()
        .forEachRemaining(
            name -> {
              JsonNode value = doc.get(name);
              if (!name.equals(key)) {
                fields.add((value.isArray() ? value.path(0) : value).asText());
              }
            });
    int[] shown = fields.toString().codePoints().limit(MAX_LABEL).toArray();
    return (doc.get(key).asText() + "  " + new String(shown, 0, shown.length)).strip();
  }

  String translation() {
    return new ClirSection(section).describe();
  }
}
