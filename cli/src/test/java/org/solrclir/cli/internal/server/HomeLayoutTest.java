package org.solrclir.cli.internal.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;

class HomeLayoutTest {
  /** As the first release wrote it. */
  private static final String VERSION_ONE = "version=1\nlanguage=zh\nshards=3\n";

  @TempDir Path home;

  private HomeLayout open(String properties) throws IOException {
    Files.writeString(home.resolve("demo.properties"), properties);
    return HomeLayout.settle(home, null, null);
  }

  @Test
  void opensAHomeOfVersionOne() throws IOException {
    assertEquals(new HomeLayout(Language.CHINESE, 3), open(VERSION_ONE));
  }

  @Test
  void refusesALaterOrDamagedHome() {
    String later = assertThrows(InputException.class, () -> open("version=2\n")).getMessage();
    assertTrue(later.contains("needs a newer Solr CLIR"), later);
    String damaged = assertThrows(InputException.class, () -> open("version=1\n")).getMessage();
    assertTrue(damaged.contains("'language' is missing"), damaged);
  }
}
