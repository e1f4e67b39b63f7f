package org.solrclir.solr.internal.shards;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.search.SolrIndexSearcher;
import org.solrclir.corpus.Associations;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.PairCounts;
import org.solrclir.solr.internal.json.Json;

/** {@link Corpus#countPairs} for shards. The answer names expressions by their positions. */
record PairQuestion(List<String> expressions, int window) implements Question<PairCounts> {
  static final String KIND = "pairs";

  static PairQuestion of(JsonNode json) {
    return new PairQuestion(
        Json.texts(json.path("expressions"), "expressions", PairCounts.MAX_EXPRESSIONS),
        (int) Json.below(json.path("window"), Associations.SENTENCE + 1));
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Object toJson() {
    return Map.of("expressions", expressions, "window", window);
  }

  @Override
  public Object answer(Corpus shard, SolrIndexSearcher searcher) throws IOException {
    PairCounts counts = shard.countPairs(expressions, window);
    Map<String, Long> positions = new HashMap<>();
    for (int i = 0; i < expressions.size(); i++) {
      positions.put(expressions.get(i), (long) i);
    }
    List<List<Long>> pairs = new ArrayList<>();
    counts
        .pairs()
        .forEach(
            (pair, tally) ->
                pairs.add(
                    List.of(
                        positions.get(pair.first()),
                        positions.get(pair.second()),
                        tally.count(),
                        tally.distance(),
                        tally.adjacent())));
    List<Long> sampled =
        expressions.stream().map(text -> counts.sampled().getOrDefault(text, 0L)).toList();
    return Map.of("byDocument", counts.byDocument(), "sampled", sampled, "pairs", pairs);
  }

  @Override
  public PairCounts sum(List<JsonNode> answers) {
    return answers.stream().map(this::read).reduce(PairCounts.NONE, PairCounts::plus);
  }

  private PairCounts read(JsonNode answer) {
    int size = expressions.size();
    Map<String, Long> sampled = new HashMap<>();
    for (int i = 0; i < size; i++) {
      sampled.put(expressions.get(i), Json.count(answer.path("sampled").path(i)));
    }
    Map<PairCounts.Pair, PairCounts.Tally> pairs = new HashMap<>();
    for (JsonNode row : Json.list(answer.path("pairs"), "pairs", size * size, row -> row)) {
      pairs.put(
          new PairCounts.Pair(
              Json.item(row.path(0), expressions), Json.item(row.path(1), expressions)),
          new PairCounts.Tally(
              Json.count(row.path(2)), Json.count(row.path(3)), Json.count(row.path(4))));
    }
    // A shard whose documents all lack the fields sees no positions, but that says nothing of them.
    boolean byDocument = answer.path("byDocument").asBoolean() && !pairs.isEmpty();
    return new PairCounts(byDocument, sampled, pairs);
  }
}
