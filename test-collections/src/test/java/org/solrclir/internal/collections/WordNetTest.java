package org.solrclir.internal.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class WordNetTest {
  @Test
  void hasAllItsEntries() throws IOException {
    assertEquals(117_791, new WordNet().count());
  }
}
