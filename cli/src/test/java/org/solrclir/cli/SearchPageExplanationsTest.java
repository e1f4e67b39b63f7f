package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;

/** The tabs of weights and strategies. */
class SearchPageExplanationsTest extends SearchPageCase {
  @Test
  void explainsWeightsAndComparesStrategies() {
    open("?tab=why&q=" + encode("熊猫 竹子"));
    assertContains("supported by bamboo", "td.candidate");
    assertNotEquals(List.of(), browser.texts(".evidence-graph path"));
    assertContains("%", "td.confidence");
    assertContains("other-candidates", ".features details[open]");

    browser.click("[data-key=tab-strategies]");
    assertEquals(
        Strategies.all().stream().map(Strategy::name).toList(), browser.texts(".strategy h2"));
    browser.click(".strategy a[href*='strategy=first']");
    assertEquals(List.of("100%", "100%"), browser.texts(".chip small"));
  }

  @Test
  void theCausesAccountForTheWeights() {
    open("?tab=why&q=" + encode("操作系统的死锁检测 分解"));
    assertEquals(browser.texts("tr.first").size(), browser.texts(".importance").size());
    assertContains("Dropped senses", ".account:first-of-type .dropped");
    // The best translation starts from its own share, which the dropped senses do not inflate.
    String[] figures = browser.texts("tr.first td.weight").get(0).replace("%", "").split(" → ");
    assertTrue(
        Integer.parseInt(figures[0]) < Integer.parseInt(figures[1]), String.join(" ", figures));

    List<String> rows = browser.texts(".account tbody tr");
    assertNotEquals(List.of(), rows);
    for (String row : rows) {
      String[] cells = row.split("×");
      double product =
          IntStream.rangeClosed(1, 4)
              .mapToDouble(i -> Double.parseDouble(cells[i]))
              .reduce(1, (a, b) -> a * b);
      assertEquals("1", cells[5], "no rule applies to " + row);
      assertEquals(1, product / Double.parseDouble(cells[6]), 0.15, row);
    }
  }

  @Test
  void strategiesShowWholeTitlesAndWhatIsInForce() {
    open("?tab=strategies&strategy=first&q=" + encode("死锁") + "&pick=" + encode("死锁:deadlock"));
    assertContains(SearchPageSite.LONG_TITLE, ".strategy li");
    assertEquals(
        false,
        browser.evaluate(
            "[...document.querySelectorAll('.strategy li')].some(e => e.scrollWidth > e.clientWidth)"));
    assertEquals(List.of("死锁 → deadlock", "Strategy: first"), browser.texts(".in-force .pair"));
    assertEquals(List.of("first"), browser.texts(".strategy[aria-current] h2"));
  }
}
