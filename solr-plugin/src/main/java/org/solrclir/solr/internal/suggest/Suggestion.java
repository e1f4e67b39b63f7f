package org.solrclir.solr.internal.suggest;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A query that has hits.
 *
 * @param translation what it is searched as
 * @param documents how many documents have its words
 */
public record Suggestion(String text, String translation, long documents) {
  /** The suggestion as a map, which every response writer can write. */
  public Map<String, Object> toMap() {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("text", text);
    map.put("translation", translation);
    map.put("documents", documents);
    return map;
  }
}
