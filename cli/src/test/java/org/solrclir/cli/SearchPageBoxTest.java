package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The search box: input methods, suggestions, waiting, and queries that cannot be searched. */
class SearchPageBoxTest extends SearchPageCase {
  @Test
  void theEnterThatEndsACompositionDoesNotSearch() {
    open("");
    browser.command(
        "Input.imeSetComposition",
        Map.of("text", "xiongmao", "selectionStart", 8, "selectionEnd", 8));
    browser.command(
        "Input.dispatchKeyEvent",
        Map.of("type", "keyDown", "key", "Enter", "text", "\r", "windowsVirtualKeyCode", 229));
    assertFalse(browser.url().contains("q="), browser.url());

    browser.command("Input.insertText", Map.of("text", "熊猫"));
    browser.press(Keys.ENTER);
    assertEquals(List.of("熊猫"), browser.texts(".words dt"));
    assertEquals(List.of("Giant panda"), browser.texts(TITLES));
  }

  @Test
  void aRefusalIsExplainedAndHasAWayOut() {
    open("?strategy=best&q=" + encode("熊猫"));
    assertContains("clir.strategy", "[role=alert]");
    assertErrors("400");
    browser.click("[role=alert] a");
    assertEquals(List.of("Giant panda"), browser.texts(TITLES));
  }

  @Test
  void pinyinIsCompletedToAQueryWithHits() {
    open("");
    browser.press("xiongm");
    assertEquals("熊猫", browser.find("[role=option] b").getText());
    browser.click("[role=option]");
    assertEquals(List.of("Giant panda"), browser.texts(TITLES));
  }

  /** Holds each request for suggestions until the test answers it, in any order. */
  private void holdSuggestions() {
    open("");
    browser.evaluate(
        """
        void (window.fetch = (send => (url, options) => {
          if (!url.includes("/clir/suggest")) return send(url, options);
          const prefix = new URL(url).searchParams.get("q");
          return new Promise(resolve => {
            const request = Object.assign(document.createElement("data"), {value: prefix});
            request.answer = async (...texts) => {
              const suggestions =
                texts.map(text => ({text, translation: "<i>x</i>", documents: 2}));
              resolve({ok: true, json: async () => ({suggestions})});
              await new Promise(setTimeout);
            };
            document.body.append(request);
          });
        })(fetch))""");
  }

  private static void answer(String prefix, String texts) {
    String request = "data[value='" + prefix + "']";
    browser.find(request);
    browser.evaluate("document.querySelector(\"" + request + "\").answer(" + texts + ")");
  }

  @Test
  void suggestionsAreAComboboxThatShowsNoStaleAnswer() {
    holdSuggestions();
    browser.press("xi");
    browser.find("data[value=xi]");
    browser.press("ong");
    answer("xiong", "'熊', '熊猫'");
    answer("xi", "'西瓜'");
    assertEquals(List.of("熊", "熊猫"), browser.texts("[role=listbox] [role=option] b"));
    assertContains("<i>x</i>", "[role=option]");

    browser.press(Keys.ARROW_UP);
    assertEquals(List.of("熊猫"), browser.texts("#suggestion-1[aria-selected=true] b"));
    browser.find("[role=combobox][aria-expanded=true][aria-activedescendant=suggestion-1]");
    browser.press(Keys.ENTER);
    assertEquals(List.of("Giant panda"), browser.texts(TITLES));

    browser.press(" zhu");
    answer("熊猫 zhu", "'熊猫 竹子'");
    browser.click("[role=option]");
    assertEquals(List.of("熊猫", "竹子"), browser.texts(".words dt"));

    browser.press("a");
    browser.find("data[value='熊猫 竹子a']");
    browser.press(Keys.ENTER);
    answer("熊猫 竹子a", "'late'");
    assertEquals(List.of(), browser.texts("[role=option]"));
  }

  @Test
  void suggestionsWaitForTheInputMethod() {
    holdSuggestions();
    browser.command(
        "Input.imeSetComposition", Map.of("text", "xiong", "selectionStart", 5, "selectionEnd", 5));
    // Timers fire in order, so the page's shorter one has had its turn after this.
    browser.evaluate("new Promise(resolve => setTimeout(resolve, 300))");
    assertEquals(List.of(), browser.texts("data"));
    browser.command("Input.insertText", Map.of("text", "熊"));
    answer("熊", "'熊猫'");
    assertEquals(List.of("熊猫"), browser.texts("[role=option] b"));
    browser.press(Keys.ESCAPE);
    assertEquals(List.of(), browser.texts("[role=option]"));
    assertEquals("熊", browser.find("#query").getDomProperty("value"));
  }

  @Test
  void theChinesePageSaysWhatToDoWithAQueryThatCannotBeSearched() {
    open("?lang=zh-CN&q=" + encode("的了"));
    assertContains("请输入名称或主题", ".notice");
    browser.enter("#query", "熊猫".repeat(1500));
    assertEquals(List.of("查询有 3,000 个字符，请缩短到 2,000 个以内。"), browser.texts("[role=alert] p"));
    browser.click("[role=alert] button");
    assertEquals("query", browser.evaluate("document.activeElement.id"));
  }

  @Test
  void aRequestThatHangsIsShownAsWaiting() {
    search("熊猫");
    browser.evaluate(
        "void (window.fetch = (send => (...request) => new Promise(resolve =>"
            + " window.release = () => resolve(send(...request))))(fetch))");
    browser.find("#query").sendKeys(" 老虎", Keys.ENTER);
    assertEquals("Waiting for Solr…", browser.find("#waiting:not(:empty)").getText());
    browser.evaluate("release()");
    browser.settle();
    assertEquals(List.of(""), browser.texts("#waiting"));
    assertEquals(2, browser.texts(TITLES).size());
  }

  @Test
  void theLanguageIsRemembered() {
    open("");
    browser.click("option[value=zh-HK]");
    open("");
    assertEquals("zh-HK", browser.evaluate("document.documentElement.lang"));
    open("?lang=en");
    assertEquals("Search", browser.find("#submit").getText());
  }
}
