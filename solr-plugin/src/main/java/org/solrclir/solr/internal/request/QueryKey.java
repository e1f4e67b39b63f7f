package org.solrclir.solr.internal.request;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.corpus.SearchField;
import org.solrclir.solr.internal.json.Json;

/**
 * All that a request contributes to a translation. It is equal on a coordinator and its shards.
 *
 * @param words the query with its syntax blanked out
 * @param fields the boost of each field
 * @param options the plugin's parameters; all of them, so that a new one cannot be forgotten here
 */
public record QueryKey(
    String query, String words, Map<String, Float> fields, Map<String, List<String>> options) {

  private static final Set<String> IRRELEVANT =
      Set.of(ClirParams.CACHE, ClirParams.LABELS, ClirParams.TRANSLATION);

  public static QueryKey of(
      String query, String words, List<SearchField> fields, SolrParams params) {
    Map<String, Float> boosts = new TreeMap<>();
    fields.forEach(field -> boosts.put(field.name(), field.boost()));
    Map<String, List<String>> options = new TreeMap<>();
    params
        .getParameterNamesIterator()
        .forEachRemaining(
            name -> {
              if (name.startsWith(ClirParams.PREFIX)
                  && !name.startsWith(ClirParams.SHARD_PREFIX)
                  && !IRRELEVANT.contains(name)) {
                // A shard's handler appends its values a second time.
                options.put(name, ClirParams.values(params, name).distinct().toList());
              }
            });
    return new QueryKey(query, words, boosts, options);
  }

  /** A short name for the key. */
  public String digest() {
    String json = Json.write(List.of(query, words, fields, options));
    return UUID.nameUUIDFromBytes(json.getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** Roughly, the characters that the key holds. */
  public int length() {
    return query.length()
        + words.length()
        + fields.toString().length()
        + options.toString().length();
  }
}
