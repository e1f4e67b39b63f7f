package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The hits, whole documents and facets. */
class SearchPageHitsTest extends SearchPageCase {
  @Test
  void findsHighlightsAndTranslates() {
    open("/");
    browser.click(".notice a[href*='" + encode("熊猫") + "']");
    assertEquals(List.of("Giant panda"), browser.texts(TITLES));
    assertContains("bamboo", ".original p mark");
    assertContains("竹", ".translation p mark");

    browser.click("[data-key=view-original]");
    assertEquals(List.of(), browser.texts(".translation"));
    browser.click("[data-key=view-translation]");
    assertEquals(List.of(), browser.texts(".original"));

    browser.find("option[value=zh-TW]").click();
    browser.find("main[aria-busy=false] .translation[lang=zh-TW]");
    assertEquals("搜尋", browser.find("#submit").getText());
    assertContains("貓", ".translation p");
  }

  @Test
  void markupStaysText() {
    search("老虎");
    assertEquals(List.of("Tiger " + SearchPageSite.MARKUP), browser.texts(TITLES));
    assertTrue(browser.texts(".original p").get(0).contains(SearchPageSite.MARKUP));
    assertEquals(List.of(), browser.texts("main img, main em"));

    String query = "<script>zzz</script> <svg onload=qqq> ${qf}";
    open("?q=" + encode(query) + "&pick=" + encode("<b>茶</b>:<i>tea</i>"));
    assertEquals(query, browser.find("#query").getDomProperty("value"));
    assertEquals(List.of("Nothing matches “" + query + "”"), browser.texts(".notice h2"));
    assertEquals(List.of("<b>茶</b> → <i>tea</i>"), browser.texts(".pair"));
    assertEquals(List.of(), browser.texts("main script, main svg, main i"));
  }

  @Test
  void pagesAreInTheHistory() {
    search("银行");
    List<String> first = browser.texts(TITLES);
    browser.click("[rel=next]");
    assertEquals(List.of(10, 2), List.of(first.size(), browser.texts(TITLES).size()));
    assertTrue(Collections.disjoint(first, browser.texts(TITLES)));
    browser.back();
    assertEquals(first, browser.texts(TITLES));
  }

  @Test
  void aHitOpensWholeInEitherLanguage() {
    search("熊猫");
    assertEquals(List.of(), browser.texts(".cut"));
    search("火山");
    assertEquals(List.of("…", "…"), browser.texts(".original .cut"));
    assertEquals(List.of("…", "…"), browser.texts(".translation .cut"));

    browser.click(".hit h3");
    browser.reload();
    assertEquals(List.of(SearchPageSite.LONG_TEXT), browser.texts(".document .original p"));
    assertEquals(List.of("volcano"), browser.texts(".document .original mark"));
    assertContains("河", ".document .translation p");
    browser.click("[data-key=view-translation]");
    assertEquals(List.of(), browser.texts(".original"));
    assertContains("火山", ".document .translation p");
    browser.click("[data-key=view-original]");
    assertEquals(List.of(), browser.texts(".translation"));

    browser.click(".back");
    assertEquals(1, browser.texts(".hits .hit").size());
    assertEquals("open-Story " + SearchPageSite.ODD_VALUE, focusedKey());
  }

  @Test
  void aFacetFiltersWithinTheHandlersOwnFilter() {
    search("熊猫");
    assertEquals(List.of(), browser.texts(".facets"));
    search("照相机");
    assertEquals(List.of("Kind"), browser.texts(".facets dt"));
    assertEquals(List.of("2", "1"), browser.texts(".facet .count"));
    browser.click(".facet");
    assertEquals(List.of("Red camera", "Blue camera"), browser.texts(TITLES));
    browser.click(".facet[aria-current]");
    browser.click(".facet:nth-child(2)");
    browser.reload();
    assertEquals(List.of("Odd camera"), browser.texts(TITLES));
    assertContains(SearchPageSite.ODD_VALUE, ".facet[aria-current]");

    open("?facet=kind_s:Gone&q=" + encode("照相机"));
    assertContains("Remove a filter", ".notice");
    browser.click(".facet[aria-current]");
    assertEquals(3, browser.texts(TITLES).size());
  }

  @Test
  void aFacetsLabelStandsBesideItsValue() {
    open("?lang=zh-CN&q=" + encode("照相机"));
    assertEquals(List.of("玩具", SearchPageSite.ODD_VALUE), browser.texts(".facet > span"));
    assertEquals(List.of("Toys"), browser.texts(".facet small:not(.count)"));
    browser.click(".facet");
    assertEquals(2, browser.texts(TITLES).size());
  }

  @Test
  void everyExampleFindsSomething() {
    open("");
    List<String> examples = browser.texts(".notice a");
    assertEquals(4, examples.size(), examples.toString());
    assertFalse(examples.contains("太阳系的行星"), "only its 'system' is in the documents");
    for (String example : examples) {
      browser.enter("#query", example);
      assertNotEquals(List.of(), browser.texts(TITLES), example);
    }
  }
}
