package org.solrclir.solr.internal.request;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.schema.TextField;
import org.solrclir.corpus.SearchField;

/** Turns the field names of a request into the fields whose terms can match a translation. */
public final class SearchFields {
  private static final int MAX_ALIAS_DEPTH = 10;

  /** By this analyzer the library knows a field whose values it must find in any letter case. */
  private static final Analyzer WHOLE_VALUES = new KeywordAnalyzer();

  private SearchFields() {}

  /**
   * The indexed text and string fields that these names stand for.
   *
   * @param aliases the boosted names that a name is an alias for; none if it is no alias
   */
  public static List<SearchField> resolve(
      IndexSchema schema, Map<String, Float> boosts, Function<String, Map<String, Float>> aliases) {
    Map<String, SearchField> fields = new TreeMap<>();
    add(schema, boosts, 1, aliases, 0, fields);
    return List.copyOf(fields.values());
  }

  private static void add(
      IndexSchema schema,
      Map<String, Float> boosts,
      float outerBoost,
      Function<String, Map<String, Float>> aliases,
      int depth,
      Map<String, SearchField> fields) {
    if (depth > MAX_ALIAS_DEPTH) {
      throw new IllegalArgumentException("field aliases lead to a cycle");
    }
    boosts.forEach(
        (name, ownBoost) -> {
          float boost = outerBoost * (ownBoost == null ? 1 : ownBoost);
          SchemaField field = schema.getFieldOrNull(name);
          if (!aliases.apply(name).isEmpty()) {
            add(schema, aliases.apply(name), boost, aliases, depth + 1, fields);
          } else if (field != null
              && field.indexed()
              && (field.getType() instanceof TextField || field.getType() instanceof StrField)) {
            FieldType type = field.getType();
            Analyzer analyzer = type instanceof StrField ? WHOLE_VALUES : type.getQueryAnalyzer();
            fields.put(name, new SearchField(name, boost, analyzer));
          }
        });
  }

  /** The fields with these names, which are no aliases. */
  public static List<SearchField> named(IndexSchema schema, Collection<String> names) {
    Map<String, Float> boosts = new HashMap<>();
    names.forEach(name -> boosts.put(name, 1f));
    return resolve(schema, boosts, name -> Map.of());
  }
}
