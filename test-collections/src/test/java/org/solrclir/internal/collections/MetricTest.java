package org.solrclir.internal.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MetricTest {
  private static final List<String> RANKING = List.of("a", "x", "b", "y");
  private static final Map<String, Integer> GRADES = Map.of("a", 1, "b", 1, "c", 1, "d", 1);

  @Test
  void matchesFiguresWorkedOnPaper() {
    assertEquals((1 + 2 / 3.0) / 4, Metric.MAP.of(RANKING, GRADES), 1e-9);
    assertEquals((3 + 3 * 2 / 3.0) / 11, Metric.ELEVEN_POINT.of(RANKING, GRADES), 1e-9);
    assertEquals(1.5 / (1 + 0.63093 + 0.5 + 0.43068), Metric.NDCG_10.of(RANKING, GRADES), 1e-5);
    assertEquals(0.5, Metric.RECALL.of(RANKING, GRADES));
  }

  @Test
  void comparesRunsTopicByTopic() throws IOException {
    List<TestCollection.Topic> topics =
        Stream.of("1", "2", "3")
            .map(id -> new TestCollection.Topic(id, "", "", Map.of("a", 1)))
            .toList();
    Run perfect = new Run("perfect", topics, Collections.nCopies(3, List.of("a")));
    Run poor = new Run("a run", topics, List.of(List.of("a"), List.of("x", "a"), List.of()));
    // The differences 0, 0.5 and 1 give t = sqrt(3) with two degrees of freedom.
    assertEquals(0.2254, poor.significance(perfect, Metric.MAP), 1e-4);
    assertEquals(1, perfect.significance(perfect, Metric.MAP));
    StringBuilder trec = new StringBuilder();
    poor.writeTrec(trec);
    assertEquals("1 Q0 a 1 1 a_run\n2 Q0 x 1 2 a_run\n2 Q0 a 2 1 a_run\n", trec.toString());
  }
}
