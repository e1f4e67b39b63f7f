package org.solrclir.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A demo of English documents and a browser, which all the search page's tests share. */
final class SearchPageSite implements AutoCloseable {
  static final String MARKUP = "<img src=x onerror=alert(1)> <em>&amp;</em> \"it's\" </p>";
  static final String ODD_VALUE = "a\" OR *:* {!x} ${q} \\ <b>:";
  static final String LONG_TITLE =
      "Deadlock detection in an operating system, and what to do when every process waits";
  static final String LONG_TEXT =
      "It begins here. "
          + "Nothing happens for a while. ".repeat(30)
          + "The volcano erupts. "
          + "Nothing happens for a while. ".repeat(30)
          + "It ends with a river.";

  private static final String FACETS =
      """
      {"add-initparams": {"name": "facets", "path": "/select", "defaults": {
        "facet": true, "facet.field": "{!key=Kind}kind_s", "fq": "-id:hidden"}}}
      """;

  final DemoProcess demo;
  final Browser browser;

  SearchPageSite() throws Exception {
    List<String> docs = new ArrayList<>();
    docs.add(doc("Giant panda", "The panda eats bamboo in the mountains."));
    docs.add(doc("Decomposition", "The decomposition of a matrix."));
    docs.add(doc("Decay", "Leaves decay and decompose."));
    docs.add(doc("Visit", "Dijkstra was here."));
    docs.add(doc("Jargon", "How to frobnicate."));
    docs.add(doc("Tiger " + MARKUP, "A tiger " + MARKUP + " " + "long".repeat(30)));
    docs.add(doc(LONG_TITLE, "The operating system runs a test to detect a deadlock."));
    docs.add(doc("Obituary", "He died."));
    docs.add(doc("Certificate", "The cause of death."));
    docs.add(doc("Menu", "We serve 豆腐."));
    docs.add(doc("Recipe", "Fry the tofu."));
    docs.add(doc("Story " + ODD_VALUE, LONG_TEXT));
    for (int i = 0; i < 12; i++) {
      docs.add(doc("Bank " + i, "The bank pays interest on a deposit."));
    }
    Path file = Files.write(Files.createTempFile("page", ".jsonl"), docs);
    try {
      demo = new DemoProcess("--port", 0, "--docs", file);
    } finally {
      Files.delete(file);
    }
    try {
      List<Map<String, String>> goods =
          List.of(
              Map.of("id", "1", "title", "Red camera", "kind_s", "Toys"),
              Map.of("id", "2", "title", "Blue camera", "kind_s", "Toys"),
              Map.of("id", "3", "title", "Odd camera", "kind_s", ODD_VALUE),
              Map.of("id", "hidden", "title", "Hidden camera", "kind_s", "Toys"));
      post("/update?commit=true", "application/json", new ObjectMapper().writeValueAsString(goods));
      post("/config", "application/json", FACETS);
      browser = new Browser();
    } catch (Exception | AssertionError e) {
      demo.close();
      throw e;
    }
  }

  private static String doc(String title, String text) throws IOException {
    return new ObjectMapper().writeValueAsString(Map.of("id", title, "title", title, "text", text));
  }

  void post(String path, String type, String body) throws IOException, InterruptedException {
    DemoProcess.send(
        demo.request(path)
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  @Override
  public void close() {
    try {
      browser.close();
    } finally {
      demo.close();
    }
  }
}
