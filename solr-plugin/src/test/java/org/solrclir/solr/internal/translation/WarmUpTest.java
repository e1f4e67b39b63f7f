package org.solrclir.solr.internal.translation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.solrclir.model.Candidate;
import org.solrclir.model.Translation;

class WarmUpTest {
  /** A failed warm-up is only logged, so nothing else would show that it had stopped working. */
  @Test
  void theSamplesReachNamesPinyinAndBothDirections() throws IOException {
    List<Translation> translations = WarmUp.run();
    assertHas("Kowalski", translations.get(0));
    assertHas("耳机", translations.get(2));
    assertHas("银行", translations.get(3));
  }

  private static void assertHas(String expected, Translation translation) {
    List<String> candidates =
        translation.segments().stream()
            .flatMap(word -> word.candidates().stream())
            .map(Candidate::text)
            .toList();
    assertTrue(candidates.contains(expected), candidates.toString());
  }
}
