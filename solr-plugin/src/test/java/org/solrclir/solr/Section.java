package org.solrclir.solr;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import org.apache.solr.client.solrj.SolrClient;

/** A {@code clir.translation} that a test writes, so that it does not depend on the model. */
final class Section {
  private final String query;
  private final ObjectNode json = JsonNodeFactory.instance.objectNode();

  Section(String query) {
    this.query = query;
    json.put("query", query).put("from", "zh").put("to", "en").put("strategy", "weighted");
    json.putArray("segments");
    json.putArray("phrases");
  }

  /**
   * Translates a word, if the query has it. Words must come in the query's order.
   *
   * @param candidates each as text=confidence or text=confidence=origin, the heaviest first
   */
  Section word(String word, String... candidates) {
    if (!query.contains(word)) {
      return this;
    }
    ArrayNode list = span("segments", word, word).putArray("candidates");
    for (int i = 0; i < candidates.length; i++) {
      String[] parts = candidates[i].split("=");
      list.addObject()
          .put("text", parts[0])
          .put("weight", Math.pow(0.5, i + 1))
          .put("confidence", Double.valueOf(parts[1]))
          .put("origin", parts.length > 2 ? parts[2] : "dictionary");
    }
    return this;
  }

  Section phrase(String words, String text) {
    span("phrases", words, text).put("weight", 0.5);
    return this;
  }

  private ObjectNode span(String list, String words, String text) {
    int start = query.indexOf(words);
    return json.withArray(list)
        .addObject()
        .put("text", text)
        .put("start", start)
        .put("end", start + words.length());
  }

  String query() {
    return query;
  }

  String json() {
    return json.toString();
  }

  /** The section as release 0.1.0 would have written it. */
  String withoutConfidences() {
    ObjectNode copy = json.deepCopy();
    copy.findParents("confidence")
        .forEach(candidate -> ((ObjectNode) candidate).remove("confidence"));
    return copy.toString();
  }

  /** Searches for the query as translated here, with further names and values. */
  Found search(SolrClient solr, String... more) {
    String[] params = Arrays.copyOf(more, more.length + 2);
    params[more.length] = "clir.translation";
    params[more.length + 1] = json();
    return Found.search(solr, query, params);
  }
}
