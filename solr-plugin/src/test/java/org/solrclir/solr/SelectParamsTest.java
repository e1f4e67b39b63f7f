package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solrclir.solr.internal.ui.PageFiles;

/** The plugin's routes in a core that names its fields for {@code /select} alone. */
class SelectParamsTest {
  private static final String SELECT =
      """
      <initParams path="/select">
        <lst name="defaults"><str name="clir.strategy">frequent</str><str name="fq">id:none</str></lst>
      </initParams>
      <requestHandler name="/titles" class="org.solrclir.solr.TranslateHandler">
        <lst name="defaults"><str name="df">title</str></lst>
      </requestHandler>
      """;

  private static TestCore core;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    Files.writeString(
        Files.createDirectories(home.resolve("test/conf")).resolve("params.json"),
        "{\"params\": {\"fields\": {\"qf\": \"text^2\"}}}");
    core =
        new TestCore(
            home,
            config ->
                config
                    .replaceAll("(?s)<initParams.*?</initParams>", SELECT)
                    .replace("name=\"/select\"", "name='/select' useParams='fields'"));
    core.add("svd", "Matrix decomposition", "title", "We resolve it");
    core.solr.commit();
  }

  @AfterAll
  static void stop() throws IOException {
    core.close();
  }

  @Test
  void theTranslateRouteTranslatesAsSelectDoes() {
    Found found = core.search("分解", "qt", "/clir/translate");
    assertEquals(core.search("分解").section(), found.section());
    assertEquals("frequent", found.section().get("strategy").asText());
  }

  @Test
  void theClientsFieldsAndTheHandlersOwnComeFirst() {
    Found expected = core.search("分解", "qf", "title");
    assertFalse(expected.section().equals(core.search("分解").section()));
    assertEquals(
        expected.section(), core.search("分解", "qt", "/clir/translate", "qf", "title").section());
    assertEquals(
        expected.section(), core.search("分解", "qt", "/clir/translate", "df", "title").section());
    assertEquals(expected.section(), core.search("分解", "qt", "/titles").section());
  }

  @Test
  void suggestionsAndThePageUseItsFields() {
    Found suggested = core.search("矩", "qt", "/clir/suggest", "rows", "5");
    assertFalse(((List<?>) suggested.response().getResponse().get("suggestions")).isEmpty());
    Found page = core.search(null, "qt", "/clir/ui", PageFiles.PARAMETER, "settings");
    assertEquals("text^2", ((Map<?, ?>) page.response().getResponse().get("settings")).get("qf"));
  }
}
