package org.solrclir.solr.internal.shards;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.solr.search.SolrIndexSearcher;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.lexicon.Sighted;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Region;
import org.solrclir.solr.internal.dictionary.LearnedPair;
import org.solrclir.solr.internal.dictionary.SightingSearch;
import org.solrclir.solr.internal.json.Json;

/** {@link SightingSearch} for shards. The answer has a count for each pair, in order. */
record SightingQuestion(List<LearnedPair> pairs) implements Question<List<Sighted>> {
  static final String KIND = "sightings";
  static final int MAX_PAIRS = 1000;

  static SightingQuestion of(JsonNode json) {
    if (!json.isArray() || json.size() > MAX_PAIRS) {
      throw new IllegalArgumentException("pairs must be a list of at most " + MAX_PAIRS);
    }
    List<LearnedPair> pairs = new ArrayList<>();
    for (JsonNode pair : json) {
      // A row checks the texts' lengths.
      LexiconRow row =
          new LexiconRow(
              Json.text(pair.path("chinese"), "chinese"),
              Json.text(pair.path("english"), "english"),
              1,
              Region.ANY,
              pair.path("passage").asText());
      pairs.add(
          new LearnedPair(
              row.chinese(),
              row.english(),
              row.evidence(),
              Json.texts(pair.path("documents"), "documents", LearnedPair.MAX_DOCUMENTS).stream()
                  .map(Long::valueOf)
                  .collect(Collectors.toSet())));
    }
    return new SightingQuestion(pairs);
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Object toJson() {
    return pairs.stream()
        .map(
            pair ->
                Map.of(
                    "chinese", pair.chinese(),
                    "english", pair.english(),
                    "passage", pair.passage(),
                    "documents", pair.documents().stream().map(String::valueOf).toList()))
        .toList();
  }

  @Override
  public Object answer(Corpus shard, SolrIndexSearcher searcher) throws IOException {
    return new SightingSearch(searcher).count(pairs);
  }

  @Override
  public List<Sighted> sum(List<JsonNode> answers) {
    return IntStream.range(0, pairs.size())
        .mapToLong(i -> answers.stream().mapToLong(answer -> Json.count(answer.path(i))).sum())
        .mapToObj(Sighted::times)
        .toList();
  }
}
