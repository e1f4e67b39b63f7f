package org.solrclir.solr.internal.deletes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.lucene.index.Term;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.solr.internal.json.Json;
import org.solrclir.solr.internal.json.JsonTerms;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.QueryKey;

/**
 * A delete's query with everything that its meaning depends on. Solr sends replicas, and writes to
 * its log, only the text of a query, so all of this is written as one: {@code {!clir
 * clir.shard.delete=1}} and a JSON object. The number is the version of this format.
 *
 * @param query the query as the client sent it, which may have {@code clir} queries at any depth
 * @param params the parameters of the client's request
 * @param translations the section of each {@code clir} query, by its {@link #name}
 * @param fields the fields that those queries search
 * @param values the spellings that the collection had for the values sought in string fields
 */
record TranslatedDelete(
    String query,
    SolrParams params,
    Map<String, String> translations,
    Collection<String> fields,
    Collection<Term> values) {
  static final String MARK = ClirParams.SHARD_PREFIX + "delete";
  private static final String VERSION = "1";
  private static final Pattern WRITTEN =
      Pattern.compile("\\{![^\\s}]+ " + Pattern.quote(MARK) + "=");
  static final int MAX_LENGTH = 1 << 24;

  /** Whether {@link #write} made a query. */
  static boolean isWritten(String query) {
    return WRITTEN.matcher(query).lookingAt();
  }

  /** What tells one {@code clir} query of a delete from its others. */
  static String name(QueryKey key) {
    return Json.write(List.of(key.query(), key.fields().keySet(), key.options()));
  }

  /**
   * The query to delete by.
   *
   * @param parser the name of the query parser
   */
  String write(String parser) {
    Map<String, List<String>> lists = new TreeMap<>();
    params.stream().forEach(param -> lists.put(param.getKey(), List.of(param.getValue())));
    String json =
        Json.write(
            Map.of(
                "query",
                query,
                "params",
                lists,
                "translations",
                translations,
                "fields",
                fields,
                "values",
                JsonTerms.write(values)));
    // What one replica could not read, none may be sent.
    read(VERSION, json);
    return "{!" + parser + " " + MARK + "=" + VERSION + "}" + json;
  }

  /**
   * Reads the two parts of what {@link #write} made.
   *
   * @throws IllegalArgumentException if it is of a later version, malformed, or beyond a limit
   */
  static TranslatedDelete read(String version, String text) {
    if (!VERSION.equals(version)) {
      throw new IllegalArgumentException(
          "this release cannot read a translated delete of version " + version);
    }
    JsonNode json = Json.parse(text, MAX_LENGTH);
    ModifiableSolrParams params = new ModifiableSolrParams();
    JsonNode lists = json.required("params");
    lists
        .fieldNames()
        .forEachRemaining(
            name -> lists.get(name).forEach(value -> params.add(name, value.asText())));
    Map<String, String> translations = new HashMap<>();
    JsonNode sections = json.required("translations");
    sections
        .fieldNames()
        .forEachRemaining(name -> translations.put(name, sections.get(name).asText()));
    return new TranslatedDelete(
        json.required("query").asText(),
        params,
        translations,
        Json.texts(json.path("fields"), "fields", Integer.MAX_VALUE),
        JsonTerms.read(json.path("values")));
  }
}
