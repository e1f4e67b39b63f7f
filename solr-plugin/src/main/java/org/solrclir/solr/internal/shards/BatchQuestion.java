package org.solrclir.solr.internal.shards;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.solr.search.SolrIndexSearcher;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.solr.internal.json.Json;

/** Several questions in one. It adds nothing up: the sum is each shard's list of answers. */
record BatchQuestion(List<Question<?>> questions) implements Question<List<JsonNode>> {
  static final String KIND = "batch";
  private static final int MAX_QUESTIONS = 256;

  static BatchQuestion of(JsonNode json) {
    return new BatchQuestion(Json.list(json, "questions", MAX_QUESTIONS, BatchQuestion::part));
  }

  private static Question<?> part(JsonNode json) {
    if (json.path("kind").asText().equals(KIND)) {
      throw new IllegalArgumentException("a batch cannot hold another batch");
    }
    return ShardProtocol.read(json, ShardProtocol.VERSION);
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Object toJson() {
    return questions.stream().map(ShardProtocol::write).toList();
  }

  @Override
  public Object answer(Corpus shard, SolrIndexSearcher searcher) throws IOException {
    List<Object> answers = new ArrayList<>();
    for (Question<?> question : questions) {
      answers.add(question.answer(shard, searcher));
    }
    return answers;
  }

  @Override
  public List<JsonNode> sum(List<JsonNode> answers) {
    return answers;
  }
}
