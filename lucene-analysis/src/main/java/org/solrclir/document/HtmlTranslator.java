package org.solrclir.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.solrclir.document.HtmlOutline.NodeRole;
import org.solrclir.document.TextTranslator.Piece;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/**
 * Translates an English HTML page into Chinese, keeping its shape, after Bian and Chen (2000). It
 * needs jsoup on the class path, fetches nothing, and does not make a page safe to serve.
 */
public final class HtmlTranslator {
  private static final List<String> READABLE_ATTRIBUTES =
      List.of("title", "alt", "placeholder", "aria-label", "label");

  /** Elements that cannot hold tags. */
  private static final Set<String> TEXT_ONLY = Set.of("title", "option");

  /** What would run, be sent or take up room twice if a bilingual page repeated it. */
  private static final String UNREPEATABLE =
      "script,style,link,meta,template,input,select,textarea,img,picture,svg,iframe";

  private final TextTranslator translator;
  private final Options options;

  /**
   * How to present a page. Start from {@link #DEFAULT}; each {@code with} method returns a copy.
   */
  public static final class Options {
    /** Simplified Chinese alone, with the page's addresses as they are. */
    public static final Options DEFAULT = new Options(Region.ANY, false, "", "");

    private final Region region;
    private final boolean bilingual;
    private final String linkPrefix;
    private final String baseUrl;

    private Options(Region region, boolean bilingual, String linkPrefix, String baseUrl) {
      this.region = Objects.requireNonNull(region, "region");
      this.bilingual = bilingual;
      this.linkPrefix = Objects.requireNonNull(linkPrefix, "linkPrefix");
      this.baseUrl = baseUrl;
    }

    /** These options, in the script and wording of a reader's region. */
    public Options withRegion(Region newRegion) {
      return new Options(newRegion, bilingual, linkPrefix, baseUrl);
    }

    /** These options, with or without each block's original before its translation. */
    public Options withBilingual(boolean newBilingual) {
      return new Options(region, newBilingual, linkPrefix, baseUrl);
    }

    /**
     * These options, with a prefix before the address of each link to a web page. The address is
     * percent-encoded if the prefix has a {@code ?}.
     *
     * @param newLinkPrefix empty for none
     */
    public Options withLinkPrefix(String newLinkPrefix) {
      return new Options(region, bilingual, newLinkPrefix, baseUrl);
    }

    /**
     * These options, making the page's addresses absolute.
     *
     * @param newBaseUrl where the page came from, or empty if that is not known
     * @throws IllegalArgumentException if it is no HTTP or HTTPS address
     */
    public Options withBaseUrl(String newBaseUrl) {
      if (!newBaseUrl.isEmpty() && !HtmlLinks.WEB_ADDRESS.matcher(newBaseUrl).matches()) {
        throw new IllegalArgumentException(
            "the base URL must start with http:// or https:// and a host, not '"
                + newBaseUrl
                + "'");
      }
      return new Options(region, bilingual, linkPrefix, newBaseUrl);
    }
  }

  /**
   * A translator of pages, which is safe to share between threads.
   *
   * @param translator translates the text between the tags, as {@link GistTranslator} does
   */
  public HtmlTranslator(TextTranslator translator, Options options) {
    this.translator = Objects.requireNonNull(translator, "translator");
    this.options = Objects.requireNonNull(options, "options");
  }

  /**
   * The whole translated page, which declares itself to be in UTF-8. Code, and elements marked
   * {@code translate="no"}, stay as they are.
   *
   * @param html a page or a fragment of one, which need not be well formed
   * @throws IllegalStateException if the text translator gives a span that is not in its text
   */
  public String translate(String html) {
    Document page = Jsoup.parse(html, options.baseUrl);
    page.outputSettings().prettyPrint(false);
    if (!options.linkPrefix.isEmpty() || !options.baseUrl.isEmpty()) {
      HtmlLinks.rewrite(page, options.linkPrefix);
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
    List<HtmlPart> parts = new HtmlPassage(run, outline).translate(this::pieces);
    if (parts.isEmpty()) {
      return run;
    }
    if (!options.bilingual) {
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
    String translation = pieces(text).stream().map(Piece::text).collect(Collectors.joining());
    if (translation.isBlank() || translation.equals(text)) {
      return text;
    }
    return options.bilingual ? text + " / " + translation : translation;
  }

  private List<Piece> pieces(String text) {
    List<Piece> pieces = translator.translate(text, Language.CHINESE, options.region);
    for (Piece piece : pieces) {
      if (piece.end() > text.length()) {
        throw new IllegalStateException(
            "the translator gave " + piece + " for a text of " + text.length() + " characters");
      }
    }
    return pieces;
  }

  private String languageTag() {
    return "zh-" + (options.region == Region.ANY ? Region.CN : options.region);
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
