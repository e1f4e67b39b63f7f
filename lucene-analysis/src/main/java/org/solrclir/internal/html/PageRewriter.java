package org.solrclir.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.solrclir.internal.html.HtmlOutline.NodeRole;
import org.solrclir.internal.model.TextPiece;
import org.solrclir.model.Region;

/**
 * Replaces the text of a page with its translation, and keeps the markup.
 *
 * @param translator translates plain English text into Chinese
 * @param bilingual whether each block's original stays before its translation
 * @param linkPrefix goes before the address of each link, unless it is empty
 * @param baseUrl where the page came from, or empty
 */
public record PageRewriter(
    Function<String, List<TextPiece>> translator,
    Region region,
    boolean bilingual,
    String linkPrefix,
    String baseUrl) {
  private static final List<String> READABLE_ATTRIBUTES =
      List.of("title", "alt", "placeholder", "aria-label", "label");

  /** Elements that cannot hold tags. */
  private static final Set<String> TEXT_ONLY = Set.of("title", "option");

  /** What would run, be sent or take up room twice if a bilingual page repeated it. */
  private static final String UNREPEATABLE =
      "script,style,link,meta,template,input,select,textarea,img,picture,svg,iframe";

  /** The whole translated page, which declares itself to be in UTF-8. */
  public String rewrite(String html) {
    Document page = Jsoup.parse(html, baseUrl);
    page.outputSettings().prettyPrint(false);
    if (!linkPrefix.isEmpty() || !baseUrl.isEmpty()) {
      HtmlLinks.rewrite(page, linkPrefix);
    }
    HtmlOutline outline = new HtmlOutline(page);
    List<Element> elements = outline.translatable();
    elements.forEach(this::translateAttributes);
    for (Element element : elements.stream().filter(outline::standsAlone).toList()) {
      translateChildren(element, outline);
    }
    page.getElementsByTag("html").stream()
        .filter(elements::contains)
        .forEach(root -> root.attr("lang", languageTag()));
    declareUtf8(page);
    for (Element pre : page.getElementsByTag("pre")) {
      // Parsers drop a first line end, so one that is left needs another before it.
      if (pre.firstChild() instanceof TextNode text && text.getWholeText().startsWith("\n")) {
        pre.prependText("\n");
      }
    }
    return page.outerHtml();
  }

  private void translateAttributes(Element element) {
    List<String> names = new ArrayList<>(READABLE_ATTRIBUTES);
    if (element.nameIs("meta") && element.attr("name").equalsIgnoreCase("description")) {
      names.add("content");
    }
    // A form must go on sending the same values.
    if (element.nameIs("input")
        && !element.hasAttr("name")
        && element.attr("type").matches("(?i)button|submit|reset")) {
      names.add("value");
    }
    if (element.nameIs("option") && !element.hasAttr("value")) {
      element.attr("value", element.text());
    }
    for (String name : names) {
      if (!element.attr(name).isBlank()) {
        element.attr(name, plain(element.attr(name)));
      }
    }
    for (String name : List.of("lang", "xml:lang")) {
      if (element.attr(name).matches("(?i)en([-_].*)?")) {
        element.attr(name, languageTag());
      }
    }
  }

  private void translateChildren(Element parent, HtmlOutline outline) {
    if (TEXT_ONLY.contains(parent.normalName())) {
      parent.text(plain(parent.text()));
      return;
    }
    List<Node> children = List.copyOf(parent.childNodes());
    parent.empty();
    List<Node> run = new ArrayList<>();
    for (Node child : children) {
      if (outline.role(child) == NodeRole.BLOCK) {
        parent.appendChildren(translateRun(run, parent, outline)).appendChild(child);
        run = new ArrayList<>();
      } else {
        run.add(child);
      }
    }
    parent.appendChildren(translateRun(run, parent, outline));
  }

  private List<Node> translateRun(List<Node> run, Element parent, HtmlOutline outline) {
    if (isMenu(run, outline)) {
      run.stream()
          .filter(node -> outline.role(node) == NodeRole.MARKUP)
          .forEach(item -> translateChildren((Element) item, outline));
      return run;
    }
    List<HtmlPart> parts = new HtmlPassage(run, outline).translate(translator);
    if (parts.isEmpty()) {
      return run;
    }
    if (!bilingual) {
      return HtmlPart.assemble(parts);
    }
    Element translation = new Element("span").addClass("clir-translation");
    translation.appendChildren(
        HtmlPart.assemble(
            parts.stream().map(p -> new HtmlPart(p.node().clone(), p.tags(), p.start())).toList()));
    translation.select(UNREPEATABLE).remove();
    translation.getAllElements().forEach(HtmlPart::anonymous);
    return List.of(
        new Element("span").addClass("clir-original").attr("lang", "en").appendChildren(run),
        outline.role(parent) == NodeRole.BLOCK ? new Element("br") : new TextNode(" "),
        translation);
  }

  /** Links with no word between them are no sentence, and must keep their order. */
  private static boolean isMenu(List<Node> run, HtmlOutline outline) {
    return run.stream().filter(n -> n.nameIs("a") && outline.role(n) == NodeRole.MARKUP).count() > 1
        && run.stream()
            .noneMatch(
                node ->
                    node instanceof TextNode text
                        && text.getWholeText().codePoints().anyMatch(Character::isLetter));
  }

  /** The translation of text that can hold no tags. */
  private String plain(String text) {
    String translation =
        translator.apply(text).stream().map(TextPiece::text).collect(Collectors.joining());
    if (translation.isBlank() || translation.equals(text)) {
      return text;
    }
    return bilingual ? text + " / " + translation : translation;
  }

  private String languageTag() {
    return "zh-" + (region == Region.ANY ? Region.CN : region);
  }

  private void declareUtf8(Document page) {
    if (page.firstChild() instanceof Comment first && first.getData().startsWith("?xml")) {
      first.remove();
    }
    page.select("meta[charset], meta[http-equiv=content-type]").remove();
    page.select("meta[http-equiv=content-language]").attr("content", languageTag());
    page.head().prependElement("meta").attr("charset", "utf-8");
  }
}
