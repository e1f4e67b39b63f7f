package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
@Slow
class KilledDemoTest {
  private static final int WRITES_BEFORE_THE_KILL = 20;

  @Test
  void everyAcknowledgedRowSurvivesAKillAmidWrites(@TempDir Path folder) throws Exception {
    Path home = folder.resolve("home");
    Path docs = Files.writeString(folder.resolve("d.jsonl"), "{\"id\":\"z\",\"text\":\"zorblat\"}");
    List<String> acknowledged = new CopyOnWriteArrayList<>();
    try (DemoProcess demo = new DemoProcess("--port", 0, "--home", home, "--docs", docs)) {
      add(demo, "熊猫\tzorblat");
      try {
        while (true) {
          String term = "term" + acknowledged.size();
          add(demo, "术语\t" + term);
          acknowledged.add(term);
          if (acknowledged.size() == WRITES_BEFORE_THE_KILL) {
            CompletableFuture.runAsync(demo::kill);
          }
        }
      } catch (IOException killed) {
        assertTrue(acknowledged.size() >= WRITES_BEFORE_THE_KILL, killed.toString());
      }
    }
    try (DemoProcess demo = new DemoProcess("--port", 0, "--home", home)) {
      List<String> kept =
          DemoProcess.send(demo.request("/clir/lexicon?q=term")).findValuesAsText("english");
      assertTrue(kept.containsAll(acknowledged), kept + " lacks some of " + acknowledged);
      assertEquals("z", demo.search("熊猫").at("/response/docs/0/id").asText());
    }
  }

  private static void add(DemoProcess demo, String row) throws IOException, InterruptedException {
    DemoProcess.send(
        demo.request("/clir/lexicon")
            .header("Content-Type", "text/plain")
            .POST(HttpRequest.BodyPublishers.ofString(row)));
  }
}
