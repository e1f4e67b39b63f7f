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

class TopicRowsTest {
  @TempDir Path folder;

  private Map<String, String> read(String rows) throws IOException {
    return TopicRows.read(Files.writeString(folder.resolve("topics.tsv"), rows.replace('/', '\n')));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1\t熊猫/2\t老虎", "Topics/１\t熊猫/2.0\t老虎", "Query;note;ID/熊猫;x;1/老虎;;2"})
  void readsEveryLayoutAlike(String rows) throws IOException {
    assertEquals(Map.of("1", "熊猫", "2", "老虎"), read(rows));
  }

  @ParameterizedTest
  @CsvSource({"熊猫;1/老虎;2, swap the columns", "熊猫/老虎, no topics", "1;熊猫;x, need a header"})
  void refusesWhatItWouldMisread(String rows, String cause) {
    assertTrue(assertThrows(InputException.class, () -> read(rows)).getMessage().contains(cause));
  }
}
