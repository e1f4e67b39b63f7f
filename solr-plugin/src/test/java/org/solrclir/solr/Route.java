package org.solrclir.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A collection's dictionary at one node, reached as curl reaches it. */
record Route(String url) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  record Answer(int status, String body) {
    JsonNode json() throws IOException {
      assertEquals(200, status, body);
      return new ObjectMapper().readTree(body);
    }

    void assertRefused(String cause) {
      assertEquals(400, status, body);
      assertTrue(body.contains(cause), body);
    }
  }

  Answer get(String params) throws Exception {
    return send(request("/clir/lexicon?" + params));
  }

  Answer post(String params, String type, byte[] body) throws Exception {
    return post("/clir/lexicon?" + params, type, HttpRequest.BodyPublishers.ofByteArray(body));
  }

  Answer post(String path, String type, HttpRequest.BodyPublisher body) throws Exception {
    return send(request(path).header("Content-Type", type).POST(body));
  }

  Answer post(String params, String file) throws Exception {
    return post(params, "text/plain", file.getBytes(UTF_8));
  }

  /** Posts a file, which must be accepted. */
  JsonNode change(String params, String file) throws Exception {
    return post(params, file).json();
  }

  String export(String params) throws Exception {
    Answer answer = get("format=tsv&" + params);
    assertEquals(200, answer.status(), answer.body());
    return answer.body();
  }

  /** The English terms of a listing. */
  List<String> english(String params) throws Exception {
    return get(params).json().path("entries").findValuesAsText("english");
  }

  void index(String json) throws Exception {
    post("/update?commit=true", "application/json", HttpRequest.BodyPublishers.ofString(json))
        .json();
  }

  JsonNode search(String query) throws Exception {
    return search(query, "");
  }

  /** Searches with further parameters, which are encoded already. */
  JsonNode search(String query, String params) throws Exception {
    return send(request("/select?defType=clir&q=" + encode(query) + "&" + params)).json();
  }

  /** Asks for suggestions, with further parameters, which are encoded already. */
  Answer suggest(String prefix, String params) throws Exception {
    return send(request("/clir/suggest?q=" + encode(prefix) + "&" + params));
  }

  Set<String> ids(String query, String params) throws Exception {
    return Set.copyOf(search(query, params).at("/response/docs").findValuesAsText("id"));
  }

  /** The texts of the first word's candidates, heaviest first. */
  List<String> candidates(String query, String params) throws Exception {
    return search(query, params).at("/clir/segments/0/candidates").findValuesAsText("text");
  }

  /** Indexes and commits documents, given as ids and texts in turn. */
  void indexTexts(String... idsAndTexts) throws Exception {
    List<Map<String, String>> docs = new ArrayList<>();
    for (int i = 0; i < idsAndTexts.length; i += 2) {
      docs.add(Map.of("id", idsAndTexts[i], "text", idsAndTexts[i + 1]));
    }
    index(new ObjectMapper().writeValueAsString(docs));
  }

  /** Deletes every document and every row. */
  void clear() throws Exception {
    index("{\"delete\":{\"query\":\"*:*\"}}");
    change("action=clear", "");
    change("action=clear&layer=mined", "");
    change("action=clear&layer=adapted", "");
  }

  List<String> hits(String query) throws Exception {
    return search(query).at("/response/docs").findValuesAsText("id");
  }

  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url + path)).header("User-Agent", "curl/8");
  }

  private static Answer send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> response =
        HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return new Answer(response.statusCode(), response.body());
  }
}
