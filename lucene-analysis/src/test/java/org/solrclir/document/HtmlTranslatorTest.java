package org.solrclir.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.solrclir.document.HtmlTranslator.Options;
import org.solrclir.document.TextTranslator.Piece;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

class HtmlTranslatorTest {
  private static final Options PLAIN = Options.DEFAULT;
  private static final Pattern WORD = Pattern.compile("hot dog|\\w+|\\S");

  /** Reverses the words and puts them in capitals, drops "the", and knows one phrase. */
  private static List<Piece> reverse(String text, Language to, Region region) {
    List<Piece> pieces = new ArrayList<>();
    WORD.matcher(text)
        .results()
        .filter(word -> !word.group().equals("the"))
        .forEach(
            w -> pieces.add(0, new Piece(w.group().toUpperCase(Locale.ROOT), w.start(), w.end())));
    return pieces;
  }

  private static Document page(String html, Options options) {
    Document page =
        Jsoup.parse(new HtmlTranslator(HtmlTranslatorTest::reverse, options).translate(html));
    page.outputSettings().prettyPrint(false);
    return page;
  }

  private static void assertBody(String expected, String html) {
    assertEquals(expected, page(html, PLAIN).body().html());
  }

  @Test
  void tagsFollowTheirWords() {
    assertBody("<p>Z<a href=\"u\"><b>Y</b>X</a>W</p>", "<p>w <a href=u>x\n<b>y</b></a> z</p>");
    assertBody("<b>HOT DOG</b>A", "a hot <b>dog</b>");
    assertBody("C<code>b x</code>A", "a <code>b x</code> c");
  }

  @Test
  void blocksAndMenusKeepTheirOrder() {
    assertBody("<div>BA<p>DC</p>E<br>F</div>", "<div>a b<p>c d</p>e<br>f</div>");
    assertBody("<a><h1>A</h1>CB</a>", "<a><h1>a</h1>b c</a>");
    assertBody("<a>BA</a> | <a>C</a>", "<a>a b</a> | <a>c</a>");
  }

  @Test
  void aTagThatWouldLoseItsWordsIsTranslatedApart() {
    assertBody("A <a>the</a> B", "a <a>the</a> b");
    assertBody("<b>HOT</b> <i>DOG</i>", "<b>hot</b> <i>dog</i>");
  }

  @Test
  void aTranslatorThatGivesOnePieceKeepsLinksInPlace() {
    TextTranslator whole =
        (text, to, region) -> List.of(new Piece(text.toUpperCase(Locale.ROOT), 0, text.length()));
    String html = "a sentence that is long enough <a>to hold</a> a link and <code>code</code> too";
    String translated = new HtmlTranslator(whole, PLAIN).translate(html);
    assertTrue(
        translated.contains("ENOUGH <a>TO HOLD</a> A LINK AND <code>code</code> TOO"), translated);
  }

  @Test
  void leavesWhatIsNotProse() {
    String untouched =
        "<pre>\n\na <b title=\"t\">b</b></pre><script>if (a<b) c()</script><style>a{}</style>"
            + "<p translate=\"no\" title=\"t\">a b</p><textarea>a b</textarea>";
    String translated = new HtmlTranslator(HtmlTranslatorTest::reverse, PLAIN).translate(untouched);
    assertTrue(translated.contains(untouched), translated);
    assertBody(
        "<p translate=\"no\">a <b translate=\"yes\">CB</b></p>",
        "<p translate=no>a <b translate=yes>b c</b></p>");
  }

  @Test
  void translatesAttributesButNotWhatFormsSend() {
    assertBody("<img alt=\"BA\" title=\"C\">", "<img alt='a b' title=c>");
    assertBody("<select><option value=\"a\">A</option></select>", "<select><option>a</select>");
    assertBody("&gt;B&lt;", "&lt;b&gt;");
  }

  @Test
  void declaresItsLanguageAndEncoding() {
    Document page =
        page(
            "<html lang=en><meta http-equiv=Content-Type content='text/html; charset=big5'>"
                + "<title>a b</title>",
            PLAIN.withRegion(Region.TW));
    assertEquals("<meta charset=\"utf-8\"><title>BA</title>", page.head().html());
    assertEquals("zh-TW", page.expectFirst("html").attr("lang"));
  }

  @Test
  void showsTheOriginalWithoutRepeatingIdsOrScripts() {
    assertEquals(
        "<p><span class=\"clir-original\" lang=\"en\">a <b id=\"x\">b</b><script>s</script></span>"
            + "<br><span class=\"clir-translation\"><b>B</b>A</span></p>",
        page("<p>a <b id=x>b</b><script>s</script>", PLAIN.withBilingual(true)).body().html());
  }

  @Test
  void leadsLinksThroughThePrefix() {
    Document page =
        page(
            "<p><a href='../b?c=1&d'>a</a><p><a href=#top>a</a><p><a href=mailto:a@example.com>a</a>"
                + "<img src=i.png srcset='j.png, k.png 2x'>",
            PLAIN.withLinkPrefix("/zh?u=").withBaseUrl("https://example.com/a/"));
    assertEquals(
        List.of("/zh?u=https%3A%2F%2Fexample.com%2Fb%3Fc%3D1%26d", "#top", "mailto:a@example.com"),
        page.select("a").eachAttr("href"));
    assertEquals("https://example.com/a/i.png", page.select("img").attr("src"));
    assertEquals(
        "https://example.com/a/j.png, https://example.com/a/k.png 2x",
        page.select("img").attr("srcset"));
    assertThrows(IllegalArgumentException.class, () -> PLAIN.withBaseUrl("a/b"));
  }

  @Test
  void survivesDeepNesting() {
    for (String tag : List.of("<div>", "<span>", "<sup>")) {
      String html =
          new HtmlTranslator(HtmlTranslatorTest::reverse, PLAIN)
              .translate(tag.repeat(20_000) + "a b");
      assertTrue(html.contains(tag + "BA</"), tag);
    }
  }

  @Test
  void losesNothingOfRandomBrokenPages() {
    List<String> parts =
        List.of(
            "<span id=#>",
            "<span id=#>",
            "</span>",
            "</span>",
            "<p id=#>",
            "</div>",
            "<br id=#>",
            "<img id=#>",
            "<code id=#>c</code>",
            "<q id=#></q>",
            "<!-- c -->",
            " ",
            " the ",
            " hot ",
            "dog ",
            " w# ",
            " w# ");
    Random random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      StringBuilder html = new StringBuilder();
      for (int i = 10; i < 30; i++) {
        html.append(parts.get(random.nextInt(parts.size())).replace("#", Integer.toString(i)));
      }
      Document before = Jsoup.parse(html.toString());
      Document after = page(html.toString(), PLAIN);
      assertEquals(inventory(before), inventory(after), html::toString);
      Document both = page(html.toString(), PLAIN.withBilingual(true));
      assertEquals(before.select("[id]").eachAttr("id"), both.select("[id]").eachAttr("id"));
    }
  }

  /** A page's ids, comments and numbered words. */
  private static List<String> inventory(Document page) {
    return Pattern.compile("id=\"\\d+|<!--|w\\d\\d")
        .matcher(page.outerHtml().toLowerCase(Locale.ROOT))
        .results()
        .map(found -> found.group())
        .sorted()
        .toList();
  }

  @Test
  void aSpanOutsideTheTextIsReportedAsTheTranslatorsFault() {
    assertThrows(IllegalArgumentException.class, () -> new Piece("字", 2, 1));
    HtmlTranslator overrunning =
        new HtmlTranslator((text, to, region) -> List.of(new Piece("字", 0, 99)), PLAIN);
    String error =
        assertThrows(IllegalStateException.class, () -> overrunning.translate("<p>word"))
            .getMessage();
    assertTrue(error.contains("a text of 4 characters"), error);
  }
}
