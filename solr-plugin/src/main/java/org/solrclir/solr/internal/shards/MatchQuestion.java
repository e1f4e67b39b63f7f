package org.solrclir.solr.internal.shards;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.solr.search.SolrIndexSearcher;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.Matches;
import org.solrclir.internal.corpus.WordPattern;
import org.solrclir.solr.internal.json.Json;

/** {@link Corpus#match} for shards. Patterns share most of their steps, so each is sent once. */
record MatchQuestion(List<WordPattern> patterns) implements Question<List<Matches>> {
  static final String KIND = "match";

  private static final int MAX_PATTERNS = 64;
  private static final int MAX_STEPS = 32;
  private static final int MAX_PIECES = 10_000;
  private static final float MAX_COST = 1000;
  private static final Pattern PIECE = Pattern.compile("[a-z]{0,16}");
  private static final Pattern WORD = Pattern.compile("\\S{1,300}");

  static MatchQuestion of(JsonNode json) {
    List<Map<String, Float>> steps =
        Json.list(
            json.path("steps"),
            "steps",
            MAX_PATTERNS * MAX_STEPS,
            step -> costs(step, PIECE, MAX_PIECES));
    return new MatchQuestion(
        Json.list(json.path("patterns"), "patterns", MAX_PATTERNS, p -> pattern(p, steps)));
  }

  private static WordPattern pattern(JsonNode json, List<Map<String, Float>> steps) {
    return new WordPattern(
        Json.list(json.path("steps"), "steps", MAX_STEPS, step -> Json.item(step, steps)),
        cost(json.path("strayCost")),
        cost(json.path("maxCost")));
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Object toJson() {
    List<Map<String, Float>> steps =
        patterns.stream().flatMap(pattern -> pattern.steps().stream()).distinct().toList();
    List<Object> written = new ArrayList<>();
    for (WordPattern pattern : patterns) {
      written.add(
          Map.of(
              "steps", pattern.steps().stream().map(steps::indexOf).toList(),
              "strayCost", pattern.strayCost(),
              "maxCost", pattern.maxCost()));
    }
    return Map.of("steps", steps, "patterns", written);
  }

  @Override
  public Object answer(Corpus shard, SolrIndexSearcher searcher) throws IOException {
    return shard.match(patterns).stream().map(Matches::costs).toList();
  }

  @Override
  public List<Matches> sum(List<JsonNode> answers) {
    List<Matches> sums = new ArrayList<>();
    for (int i = 0; i < patterns.size(); i++) {
      Matches sum = Matches.NONE;
      for (JsonNode answer : answers) {
        sum = sum.plus(new Matches(costs(answer.path(i), WORD, Matches.MAX_WORDS)));
      }
      sums.add(sum);
    }
    return sums;
  }

  private static Map<String, Float> costs(JsonNode json, Pattern spelling, int most) {
    if (!json.isObject() || json.size() > most) {
      throw new IllegalArgumentException("expected the costs of at most " + most + " spellings");
    }
    Map<String, Float> costs = new HashMap<>();
    json.fieldNames().forEachRemaining(text -> costs.put(text, cost(json.get(text))));
    if (!costs.keySet().stream().allMatch(spelling.asMatchPredicate())) {
      throw new IllegalArgumentException("a spelling must match " + spelling);
    }
    return costs;
  }

  private static float cost(JsonNode json) {
    if (!json.isNumber() || !(json.floatValue() >= 0 && json.floatValue() <= MAX_COST)) {
      throw new IllegalArgumentException("a cost must be a number from 0 to " + MAX_COST);
    }
    return json.floatValue();
  }
}
