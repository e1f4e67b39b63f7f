package org.solrclir.solr.internal.shards;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.search.SolrIndexSearcher;
import org.solrclir.corpus.Frequency;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.Counts;
import org.solrclir.internal.corpus.LanguageCounts;
import org.solrclir.solr.internal.json.Json;
import org.solrclir.solr.internal.prefetch.RemoteCorpus;

/** {@link Corpus#count} for shards. The answer has a frequency for each expression, in order. */
record CountQuestion(List<String> expressions) implements Question<Counts> {
  static final String KIND = "count";

  static final int MAX_EXPRESSIONS = RemoteCorpus.MAX_EXPRESSIONS;

  static CountQuestion of(JsonNode json) {
    return new CountQuestion(Json.texts(json, "expressions", MAX_EXPRESSIONS));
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
    Counts counts = shard.count(expressions);
    return Map.of(
        "size",
        write(counts.size()),
        "chinese",
        counts.chinese(),
        "languages",
        List.of(counts.languages().chinese(), counts.languages().english()),
        "frequencies",
        expressions.stream()
            .map(text -> write(counts.frequencies().getOrDefault(text, Frequency.ZERO)))
            .toList());
  }

  @Override
  public Counts sum(List<JsonNode> answers) {
    return answers.stream().map(this::read).reduce(Counts.NONE, Counts::plus);
  }

  private Counts read(JsonNode answer) {
    Map<String, Frequency> frequencies = new HashMap<>();
    for (int i = 0; i < expressions.size(); i++) {
      Frequency frequency = frequency(answer.path("frequencies").path(i));
      if (frequency.documents() > 0) {
        frequencies.put(expressions.get(i), frequency);
      }
    }
    return new Counts(
        frequency(answer.path("size")),
        Json.count(answer.path("chinese")),
        languages(answer.path("languages")),
        frequencies);
  }

  /** A shard that runs release 0.1.0 does not count them. */
  private static LanguageCounts languages(JsonNode json) {
    return json.isMissingNode()
        ? LanguageCounts.NONE
        : new LanguageCounts(Json.count(json.path(0)), Json.count(json.path(1)));
  }

  private static List<Long> write(Frequency frequency) {
    return List.of(frequency.documents(), frequency.occurrences());
  }

  private static Frequency frequency(JsonNode json) {
    return new Frequency(Json.count(json.path(0)), Json.count(json.path(1)));
  }
}
