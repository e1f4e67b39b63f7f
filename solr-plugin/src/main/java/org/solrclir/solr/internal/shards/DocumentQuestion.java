package org.solrclir.solr.internal.shards;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.solr.search.SolrIndexSearcher;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.solr.internal.json.Json;

/** {@link Corpus#countDocuments} for shards. The answer has a count for each expression. */
record DocumentQuestion(List<String> expressions) implements Question<List<Long>> {
  static final String KIND = "documents";

  static DocumentQuestion of(JsonNode json) {
    return new DocumentQuestion(Json.texts(json, "expressions", CountQuestion.MAX_EXPRESSIONS));
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Object toJson() {
    return expressions;
  }

  @Override
  public Object answer(Corpus shard, SolrIndexSearcher searcher) throws IOException {
    return shard.countDocuments(expressions);
  }

  @Override
  public List<Long> sum(List<JsonNode> answers) {
    return IntStream.range(0, expressions.size())
        .mapToObj(i -> answers.stream().mapToLong(answer -> Json.count(answer.path(i))).sum())
        .toList();
  }
}
