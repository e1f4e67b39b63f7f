package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What fits on the screen. */
class SearchPageLayoutTest extends SearchPageCase {

  private static final String SMALL_TARGETS =
      """
      [...document.querySelectorAll("a, button, input, select, summary")].filter(e => {
        const {width, height} = e.getBoundingClientRect();
        return width > 0 && Math.min(width, height) < 44;
      }).map(e => e.outerHTML)""";

  @Test
  void everyViewFitsAPhoneAndItsFingers() throws Exception {
    post("/clir/lexicon", "老虎\t" + "tiger".repeat(15) + "\t0.1\n");
    usePhone(360);
    for (String view :
        List.of("tab=results", "tab=why", "tab=strategies", "tab=dictionary", "doc=3")) {
      open("?" + view + "&q=" + encode("老虎 银行的利息 照相机") + "&pick=" + encode("利息:interest"));
      assertEquals(360L, browser.evaluate("document.documentElement.scrollWidth"), view);
      assertEquals(List.of(), browser.evaluate(SMALL_TARGETS), view);
    }
  }

  @Test
  void aLongQueryLeavesTheHitsInView() {
    String query = "熊猫在山里吃竹子，银行支付存款利息，操作系统检测死锁，老虎走过河流和森林，科学家研究火山。".repeat(9);
    String inView =
        "document.querySelector('.hit h3').getBoundingClientRect().bottom < innerHeight";
    search(query);
    assertEquals(true, browser.evaluate(inView));
    assertEquals(4, browser.texts(".word-row").size());
    browser.click("dl > .more");
    int words = browser.texts(".word-row").size();
    assertTrue(words > 12, words + " words");
    browser.click(".word-row:last-child .pin");
    assertEquals(words, browser.texts(".word-row").size());

    usePhone(390);
    search(query);
    assertEquals(true, browser.evaluate(inView));
  }
}
