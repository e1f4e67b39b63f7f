package org.solrclir.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Rewrites a page's addresses, so that it works away from its site. Nothing is fetched. */
public final class HtmlLinks {
  /** An absolute HTTP or HTTPS address. */
  public static final Pattern WEB_ADDRESS = Pattern.compile("(?is)https?://[^/?#\\s].*");

  private static final List<String> ADDRESSES = List.of("href", "src", "action", "poster");
  private static final Pattern IMAGE_CANDIDATE = Pattern.compile("([^\\s,]\\S*[^\\s,])(\\s[^,]*|)");

  private final Element resolver = new Element("a");
  private final String prefix;

  private HtmlLinks(String base, String prefix) {
    resolver.setBaseUri(base);
    this.prefix = prefix;
  }

  /** Makes addresses absolute where the page has a base, and leads links through the prefix. */
  static void rewrite(Document page, String prefix) {
    HtmlLinks links = new HtmlLinks(page.baseUri(), prefix);
    if (!page.baseUri().isEmpty()) {
      // It would send a relative prefix, and links within the page, to the original's site.
      page.getElementsByTag("base").removeAttr("href");
    }
    page.getAllElements().forEach(links::rewrite);
  }

  private void rewrite(Element element) {
    for (String name : ADDRESSES) {
      if (element.hasAttr(name)) {
        element.attr(name, absolute(element.attr(name)));
      }
    }
    if (element.hasAttr("srcset")) {
      element.attr(
          "srcset",
          IMAGE_CANDIDATE
              .matcher(element.attr("srcset"))
              .replaceAll(m -> Matcher.quoteReplacement(absolute(m.group(1)) + m.group(2))));
    }
    String target = element.attr("href").strip();
    boolean link = element.nameIs("a") || element.nameIs("area");
    if (link && !element.hasAttr("download") && WEB_ADDRESS.matcher(target).matches()) {
      element.attr(
          "href", prefix + (prefix.contains("?") ? URLEncoder.encode(target, UTF_8) : target));
    }
  }

  private String absolute(String address) {
    if (address.isBlank() || address.strip().startsWith("#")) {
      return address;
    }
    String resolved = resolver.attr("href", address).absUrl("href");
    return WEB_ADDRESS.matcher(resolved).matches() ? resolved : address;
  }
}
