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
import java.util.List;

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
    return send(request("/select?defType=clir&q=" + encode(query))).json();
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
