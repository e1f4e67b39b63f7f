package org.solrclir.internal.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.text.InputException;

class QrelsTest {
  @TempDir Path folder;

  private Map<String, Map<String, Integer>> read(String rows) throws IOException {
    return Qrels.read(Files.writeString(folder.resolve("qrels.txt"), rows.replace('/', '\n')));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 0 a 2/1  Q0\tb 0//2 0 b 1",
        "# Exported 2020/１\t0\ta\t２/2.0\t0\tb\t1.0",
        "Judgments,,,/,,,/topic,iteration,doc,grade/\"1\",\"0\",\"a\",\"2\"/2,0,b,1",
        "1;0;a;2/2;0;b;1",
        "query-id\tcorpus-id\tscore/1\ta\t2/2\tb\t1"
      })
  void readsEveryLayoutAlike(String rows) throws IOException {
    assertEquals(Map.of("1", Map.of("a", 2), "2", Map.of("b", 1)), read(rows));
  }

  @ParameterizedTest
  @CsvSource({
    "1 0 a/2 0 b 1, line 1",
    "1 0 a 1/2 0 7, line 2",
    "1 0 a 0.5, whole grade",
    "1 0 a 1/Total, line 2",
    "1 0 a 0, no document is judged relevant"
  })
  void refusesWhatItWouldMisread(String rows, String cause) {
    String message = assertThrows(InputException.class, () -> read(rows)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
