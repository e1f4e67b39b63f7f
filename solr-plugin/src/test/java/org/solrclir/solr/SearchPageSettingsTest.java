package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.request.GenericSolrRequest;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.MapSolrParams;
import org.apache.solr.common.util.NamedList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the search page is told about a collection. */
class SearchPageSettingsTest {
  @TempDir Path home;

  @Test
  void guessesTheFieldsOfABareCollection() throws Exception {
    String ours =
        "(?s)<initParams.*?</initParams>|<transformer[^>]*/>|<[^<]*name=\"/clir/lexicon\"[^>]*>";
    try (TestCore core = new TestCore(home, config -> config.replaceAll(ours, ""))) {
      core.add("1", null, "author_en", "Li", "body_en", "Pandas", "headline_s", "News");
      core.solr.commit();
      assertEquals(
          List.of("id", "headline_s", "body_en", "headline_s body_en", false, false),
          settings(core, "key", "title", "text", "qf", "transformer", "lexicon"));
    }
  }

  @Test
  void tellsWhetherThereAreSuggestions() throws Exception {
    try (TestCore core =
        new TestCore(home, config -> config.replaceAll("<[^<]*SuggestHandler[^>]*>", ""))) {
      assertEquals(List.of(false, true), settings(core, "suggest", "lexicon"));
    }
  }

  @Test
  void settingsComeBeforeGuesses() throws Exception {
    try (TestCore core = configured("<str name='textField'>story_en</str>")) {
      assertEquals(
          List.of("title", "story_en", "title text", true, true),
          settings(core, "title", "text", "qf", "transformer", "lexicon"));
    }
  }

  @Test
  void namesWhatItRefuses() throws Exception {
    try (TestCore core = configured("<str name='titleField'>year_l</str>")) {
      SolrException field = assertThrows(SolrException.class, () -> get(core, "settings"));
      assertEquals(400, field.code());
      assertTrue(field.getMessage().contains("year_l"), field.getMessage());
      for (String file : List.of("missing.js", "PageSettings.class", "../ui/main.js")) {
        assertEquals(404, assertThrows(SolrException.class, () -> get(core, file)).code());
      }
    }
    try (SearchPageHandler handler = new SearchPageHandler()) {
      NamedList<String> misspelt = new NamedList<>(Map.of("titel", "title"));
      String message = assertThrows(SolrException.class, () -> handler.init(misspelt)).getMessage();
      assertTrue(message.contains("titel"), message);
    }
  }

  private TestCore configured(String settings) throws Exception {
    return new TestCore(
        home,
        config ->
            config.replace(
                "SearchPageHandler\"/>", "SearchPageHandler\">" + settings + "</requestHandler>"));
  }

  private static List<?> settings(TestCore core, String... names) throws Exception {
    Map<?, ?> settings = (Map<?, ?>) get(core, "settings").get("settings");
    return Stream.of(names).map(settings::get).toList();
  }

  private static NamedList<Object> get(TestCore core, String file) throws Exception {
    return core.solr.request(
        new GenericSolrRequest(
            SolrRequest.METHOD.GET, "/clir/ui", new MapSolrParams(Map.of("file", file))));
  }
}
