package org.solrclir.solr.internal.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.util.NamedList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class SettingsTest {
  private static Settings settings(Object... keysAndValues) {
    NamedList<Object> args = new NamedList<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      args.add((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return Settings.ofHandler(args, "the plugin");
  }

  private static void assertRefused(String cause, Executable reading) {
    SolrException refusal = assertThrows(SolrException.class, reading);
    assertEquals(400, refusal.code());
    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
  }

  @Test
  void aListMayBeSplitRepeatedOrAnArray() {
    assertEquals(
        List.of("a", "b", "c", "d", "e"),
        settings("f", " a, b\nc,", "f", List.of("d", "e a")).fields("f"));
    assertEquals(List.of("my terms.tsv", "b.tsv"), settings("f", "my terms.tsv, b.tsv").files("f"));
    assertEquals(List.of(), settings("f", "").files("f"));
  }

  @Test
  void aNumberHasADefaultAndBounds() {
    assertEquals(5, settings().number("n", 1, 9, 5));
    assertEquals(9, settings("n", 9L).number("n", 1, 9, 5));
    for (Object bad : List.of(0, 10, "-1", "two", 1.5, "99999999999")) {
      assertRefused("from 1 to 9 for n", () -> settings("n", bad).number("n", 1, 9, 5));
    }
    assertRefused("one value", () -> settings("n", 1, "n", 2).number("n", 1, 9, 5));
  }

  @Test
  void anUnknownKeyIsRefusedWithTheKnownOnes() {
    Settings settings = settings("class", "x", "defaults", new NamedList<>(), "feilds", "a");
    settings.fields("fields");
    assertRefused("the plugin has no setting 'feilds'; it has fields", settings::refuseTheRest);
  }
}
