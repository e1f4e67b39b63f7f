package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class DemoTest {
  @Test
  void findsPapersInChineseAndKeepsThemInItsHome(@TempDir Path home) throws Exception {
    Path docs = SharedData.folder("cacm").resolve("docs.jsonl");
    try (DemoProcess demo = new DemoProcess("--port", 0, "--home", home, "--docs", docs)) {
      String title = demo.search("奇异值分解").at("/response/docs/0/title").asText();
      assertTrue(title.contains("Singular Value Decomposition"), title);
    }
    try (DemoProcess demo = new DemoProcess("--port", 0, "--home", home)) {
      assertEquals(3204, demo.search("*:*").at("/response/numFound").asInt());
    }
  }
}
