package org.solrclir.solr.internal.shards;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.search.SolrIndexSearcher;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.TripleField;
import org.solrclir.solr.internal.json.Json;

/** {@link Corpus#countTriples} for shards. The answer has the terms that occur, with counts. */
record TripleQuestion(List<String> keys) implements Question<Map<String, Long>> {
  static final String KIND = "triples";

  static TripleQuestion of(JsonNode json) {
    return new TripleQuestion(Json.texts(json, "keys", TripleField.MAX_KEYS));
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Object toJson() {
    return keys;
  }

  @Override
  public Object answer(Corpus shard, SolrIndexSearcher searcher) throws IOException {
    return shard.countTriples(keys);
  }

  @Override
  public Map<String, Long> sum(List<JsonNode> answers) {
    Map<String, Long> sums = new HashMap<>();
    for (JsonNode answer : answers) {
      if (!answer.isObject()) {
        throw new IllegalArgumentException("expected the counts of triples");
      }
      answer
          .fieldNames()
          .forEachRemaining(term -> sums.merge(term, Json.count(answer.get(term)), Long::sum));
    }
    return sums;
  }
}
