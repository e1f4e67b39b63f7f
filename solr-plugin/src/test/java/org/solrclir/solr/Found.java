package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.junit.jupiter.api.function.Executable;

/** A response, as tests look at it. */
record Found(QueryResponse response) {

  /** Searches with {@code defType=clir} and further names and values, which may replace that. */
  static Found search(SolrClient solr, String query, String... namesAndValues) {
    ModifiableSolrParams params = params(namesAndValues).set("q", query);
    params.set("defType", params.get("defType", "clir")).set("rows", params.get("rows", "100"));
    try {
      return new Found(solr.query(params, SolrRequest.METHOD.POST));
    } catch (IOException | SolrServerException e) {
      throw new AssertionError("the search for " + query + " failed", e);
    }
  }

  static ModifiableSolrParams params(String... namesAndValues) {
    ModifiableSolrParams params = new ModifiableSolrParams();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      params.add(namesAndValues[i], namesAndValues[i + 1]);
    }
    return params;
  }

  /** Asserts that a request is refused with a 400 that mentions its cause. */
  static void assertRefused(String cause, Executable request) {
    SolrException refusal = assertThrows(SolrException.class, request);
    assertEquals(400, refusal.code(), refusal.getMessage());
    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
  }

  List<String> ranking() {
    return response.getResults().stream().map(doc -> (String) doc.get("id")).toList();
  }

  Set<String> ids() {
    return Set.copyOf(ranking());
  }

  JsonNode section() {
    return new ObjectMapper().valueToTree(response.getResponse().get("clir"));
  }

  /** The texts of one word's candidates. */
  List<String> candidates(int segment) {
    return section().path("segments").path(segment).path("candidates").findValuesAsText("text");
  }

  /** The texts of all the words' candidates. */
  List<String> candidates() {
    return IntStream.range(0, section().path("segments").size())
        .boxed()
        .flatMap(i -> candidates(i).stream())
        .toList();
  }
}
