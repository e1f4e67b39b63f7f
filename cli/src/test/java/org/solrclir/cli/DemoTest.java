package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
@Slow
class DemoTest {
  @Test
  void findsProductsInChineseAndKeepsThemInItsHome(@TempDir Path home) throws Exception {
    Path docs = TestData.SHOP.resolve("docs.jsonl");
    try (DemoProcess demo = new DemoProcess("--port", 0, "--home", home, "--docs", docs)) {
      String title = demo.search("降噪耳机").at("/response/docs/0/title").asText();
      assertTrue(title.matches(".*(Headphones|Earbuds).*"), title);
    }
    try (DemoProcess demo = new DemoProcess("--port", 0, "--home", home)) {
      assertEquals(240, demo.search("*:*").at("/response/numFound").asInt());
    }
  }

  @Test
  void threeShardsSurviveACrashAndThenAnotherPort(@TempDir Path home) throws Exception {
    Path docs = TestData.SHOP.resolve("docs.jsonl");
    JsonNode before;
    int port;
    try (DemoProcess demo =
        new DemoProcess("--port", 0, "--home", home, "--docs", docs, "--shards", 3)) {
      before = demo.search("降噪耳机");
      String title = before.at("/response/docs/0/title").asText();
      assertTrue(title.matches(".*(Headphones|Earbuds).*"), title);
      port = demo.port();
      demo.kill();
    }
    try (DemoProcess demo = new DemoProcess("--port", port, "--home", home)) {
      assertEquals(before.get("clir"), demo.search("降噪耳机").get("clir"));
    }
    try (DemoProcess demo = new DemoProcess("--port", 0, "--home", home)) {
      JsonNode all = DemoProcess.send(demo.request("/select?q=*:*&shards.info=true"));
      assertEquals(240, all.at("/response/numFound").asInt());
      assertEquals(3, all.get("shards.info").size());
      assertEquals(before.get("clir"), demo.search("降噪耳机").get("clir"));
    }
    String refusal = Outcome.of("demo", "--port", 0, "--home", home, "--shards", 2).err();
    assertTrue(refusal.contains("made with --shards 3"), refusal);
  }
}
