package org.solrclir.internal.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Part of a translated {@link HtmlPassage}.
 *
 * @param node new text, or an object or marker of the original
 * @param tags the original's tags that belong around it, from the outermost
 * @param start where its source starts
 */
record HtmlPart(Node node, List<Element> tags, int start) {

  /**
   * Puts the tags back around the parts. A tag whose words were parted is repeated, and only the
   * first has its identity.
   */
  static List<Node> assemble(List<HtmlPart> parts) {
    List<Node> nodes = new ArrayList<>();
    Set<Element> seen = new HashSet<>();
    List<Element> open = List.of();
    List<Element> copies = new ArrayList<>();
    for (HtmlPart part : parts) {
      int shared = 0;
      while (shared < Math.min(open.size(), part.tags().size())
          && open.get(shared) == part.tags().get(shared)) {
        shared++;
      }
      copies.subList(shared, copies.size()).clear();
      open = part.tags();
      for (Element tag : open.subList(shared, open.size())) {
        Element copy = new Element(tag.tag(), null, tag.attributes().clone());
        append(seen.add(tag) ? copy : anonymous(copy), copies, nodes);
        copies.add(copy);
      }
      append(part.node(), copies, nodes);
    }
    return nodes;
  }

  private static void append(Node node, List<Element> open, List<Node> top) {
    if (open.isEmpty()) {
      top.add(node);
    } else {
      open.get(open.size() - 1).appendChild(node);
    }
  }

  /** Strips an element of what only one element of a page may have. */
  static Element anonymous(Element element) {
    return element.removeAttr("id").removeAttr("name").removeAttr("accesskey");
  }
}
