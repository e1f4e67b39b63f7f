package org.solrclir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A test of the search page, in a real browser against the real demo. */
@Slow
abstract class SearchPageCase {
  static final String TITLES = ".original h3";
  static final String CHIPS = ".pin > span";

  static Browser browser;
  private static SearchPageSite site;

  /** Not before all tests, where a skip would go uncounted. The root store closes the site. */
  @RegisterExtension
  static final BeforeEachCallback START =
      context -> {
        Browser.assumeInstalled();
        ExtensionContext.Store store =
            context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
        // Where test classes are shared out among JVMs, each has a root store of its own.
        if (store.get(SearchPageSite.class) == null) {
          site = new SearchPageSite();
          browser = site.browser;
          store.put(SearchPageSite.class, site);
        }
      };

  private final List<Runnable> cleanUps = new ArrayList<>();

  @AfterEach
  void theBrowserReportedNoError() throws Exception {
    if (site != null) {
      cleanUps.forEach(Runnable::run);
      browser.evaluate("location.host && (localStorage.clear(), sessionStorage.clear())");
      post("/clir/lexicon?action=clear", "");
      assertEquals(List.of(), browser.errors());
    }
  }

  /** Lets a function of {@code body} change each of Solr's answers, on the pages of this test. */
  void alterAnswers(String statements) {
    cleanUps.add(
        browser.preload(
            "{ const json = Response.prototype.json;"
                + " Response.prototype.json = async function () {"
                + (" const body = await json.call(this); " + statements + "; return body; }; }")));
  }

  void usePhone(int width) {
    browser.command(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 844, "deviceScaleFactor", 1, "mobile", true));
    cleanUps.add(() -> browser.command("Emulation.clearDeviceMetricsOverride", Map.of()));
  }

  static void assertContains(String expected, String selector) {
    String text = String.join(" ", browser.texts(selector));
    assertTrue(text.contains(expected), selector + " has: " + text);
  }

  /** Takes the browser's errors, of which there must be some, all with this text. */
  static void assertErrors(String expected) {
    List<String> errors = browser.errors();
    assertTrue(
        !errors.isEmpty() && errors.stream().allMatch(e -> e.contains(expected)),
        errors.toString());
  }

  static Object focusedKey() {
    return browser.evaluate("document.activeElement.dataset.key");
  }

  /** A layer's rows as Solr lists them, in sorted order. */
  static List<String> stored(String layer) throws Exception {
    List<String> rows = new ArrayList<>();
    for (JsonNode row :
        DemoProcess.send(site.demo.request("/clir/lexicon?layer=" + layer)).path("entries")) {
      List<String> cells = new ArrayList<>();
      row.forEach(cell -> cells.add(cell.asText()));
      rows.add(String.join(" ", cells));
    }
    return rows.stream().sorted().toList();
  }

  static void post(String path, String body) throws Exception {
    site.post(path, "text/plain", body);
  }

  static void search(String query) {
    open("?q=" + encode(query));
  }

  static void open(String rest) {
    browser.open(url(site.demo) + rest);
  }

  static String url(DemoProcess solr) {
    return solr.request("/clir/ui").build().uri().toString();
  }

  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
