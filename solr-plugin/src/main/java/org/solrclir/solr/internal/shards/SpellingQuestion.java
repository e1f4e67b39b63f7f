package org.solrclir.solr.internal.shards;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.index.Term;
import org.apache.solr.search.SolrIndexSearcher;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.KeywordValues;
import org.solrclir.solr.internal.json.JsonTerms;

/** {@link KeywordValues#spellings} for shards. The answer has every spelling of every value. */
record SpellingQuestion(List<Term> values) implements Question<Set<Term>> {
  static final String KIND = "spellings";

  static SpellingQuestion of(JsonNode json) {
    return new SpellingQuestion(JsonTerms.read(json));
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Object toJson() {
    return JsonTerms.write(values);
  }

  @Override
  public Object answer(Corpus shard, SolrIndexSearcher searcher) {
    return JsonTerms.write(in(searcher));
  }

  Set<Term> in(SolrIndexSearcher searcher) {
    return values.stream()
        .flatMap(
            value ->
                KeywordValues.spellings(searcher.getRawReader(), value.field(), value.text())
                    .stream())
        .collect(Collectors.toSet());
  }

  @Override
  public Set<Term> sum(List<JsonNode> answers) {
    return answers.stream()
        .flatMap(answer -> JsonTerms.read(answer).stream())
        .collect(Collectors.toSet());
  }
}
